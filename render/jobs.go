package render

import "context"

// supersede calls off the job that stop belongs to, if there is one, and
// returns the context for the job that takes its place.
func (w *window) supersede(stop *context.CancelFunc) (ctx context.Context) {
	if *stop != nil {
		(*stop)()
	}
	ctx, *stop = context.WithCancel(w.ctx)
	return ctx
}

// later runs work away from the tick, so that the window stays alive. Work must
// not touch the window; the function that it returns may, and is run in a tick.
func (w *window) later(work func() (finish func())) {
	w.working++
	go func() {
		select {
		case w.finished <- work():
		case <-w.ctx.Done():
		}
	}()
}

// finishJobs finishes those jobs whose work is done, and waits for none.
func (w *window) finishJobs() {
	for w.working > 0 {
		select {
		case finish := <-w.finished:
			w.working--
			finish()
		default:
			return
		}
	}
}

// writeLater is later for work on a file, which the window outlasts.
func (w *window) writeLater(work func() (finish func())) {
	w.writing.Add(1)
	w.later(func() func() {
		defer w.writing.Done()
		return work()
	})
}
