package collection

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"time"

	"lookto/internal/store"
	"lookto/methods"
)

// CouncilURL is where the Central Council publishes every named method.
const CouncilURL = "https://methods.cccbr.org.uk/xml/CCCBR_methods.xml.zip"

// patience is how long a download may take.
type patience struct{ silence, whole time.Duration }

var errTooLarge = fmt.Errorf("it is more than %d MB, which is the limit; check the address", methods.MaxCollection/1_000_000)

// Update downloads a collection and imports it, through the proxy that the
// environment names, if any. Unless progress is nil, it is told of the bytes as
// they come; total is -1 if the server does not say.
func Update(ctx context.Context, s *store.Store, address string, progress func(done, total int64)) (Report, error) {
	data, err := download(ctx, address, patience{silence: 30 * time.Second, whole: 15 * time.Minute}, progress)
	if err != nil {
		return Report{}, fmt.Errorf("cannot download %s: %w", address, err)
	}
	found, err := methods.Read(bytes.NewReader(data), address, 0)
	if err != nil {
		return Report{}, err
	}
	return add(ctx, s, found)
}

func download(ctx context.Context, address string, wait patience, progress func(done, total int64)) ([]byte, error) {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	giveUp := func(after time.Duration, why string) *time.Timer {
		return time.AfterFunc(after, func() { cancel(fmt.Errorf("timed out: %s %v; try again later", why, after)) })
	}
	defer giveUp(wait.whole, "it had not finished after").Stop()
	silence := giveUp(wait.silence, "the server sent nothing for")
	defer silence.Stop()
	data, err := get(ctx, address, func(done, total int64) {
		silence.Reset(wait.silence)
		if progress != nil {
			progress(done, total)
		}
	})
	if err != nil && ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	return data, err
}

func get(ctx context.Context, address string, progress func(done, total int64)) ([]byte, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil || request.URL.Host == "" || request.URL.Scheme != "http" && request.URL.Scheme != "https" {
		return nil, errors.New("the address must begin with https:// or http://; for a file, use methods import")
	}
	request.Header.Set("User-Agent", "lookto")
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, unreachable(err)
	}
	defer response.Body.Close()
	switch {
	case response.StatusCode != http.StatusOK:
		return nil, refusal(response.StatusCode)
	case response.ContentLength > methods.MaxCollection:
		return nil, errTooLarge
	}
	body := &meter{r: response.Body, total: response.ContentLength, progress: progress}
	data, err := io.ReadAll(io.LimitReader(body, methods.MaxCollection+1))
	switch {
	case err != nil:
		return nil, errors.New("the connection was cut off before the end; try again")
	case len(data) > methods.MaxCollection:
		return nil, errTooLarge
	}
	return data, nil
}

func unreachable(err error) error {
	if outer, ok := errors.AsType[*url.Error](err); ok {
		err = outer.Err // which does not repeat the address
	}
	if lookup, ok := errors.AsType[*net.DNSError](err); ok {
		err = fmt.Errorf("%s cannot be found", lookup.Name)
	}
	return fmt.Errorf("%w; check the address, the connection and any proxy", err)
}

func refusal(status int) error {
	cure := "download it with a browser, and import the file"
	switch {
	case status == http.StatusNotFound || status == http.StatusGone:
		cure = "check the address"
	case status == http.StatusTooManyRequests || status >= http.StatusInternalServerError:
		cure = "try again later"
	}
	return fmt.Errorf("the server answered %d %s; %s", status, http.StatusText(status), cure)
}

// A meter reports how much has been read.
type meter struct {
	r           io.Reader
	done, total int64
	progress    func(done, total int64)
}

func (m *meter) Read(p []byte) (int, error) {
	n, err := m.r.Read(p)
	m.done += int64(n)
	m.progress(m.done, m.total)
	return n, err
}
