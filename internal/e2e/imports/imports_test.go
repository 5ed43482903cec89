// Package imports holds the code to the rules in docs/architecture.md about what may use what.
package imports

const (
	ebiten  = "github.com/hajimehoshi/ebiten/..."
	window  = "render render/widget render/internal/..."
	screens = "render/internal/screen/..."
	shell   = "render/internal/shell/..."
	host    = "render/internal/host/..."

	// These make the project's own files, and are no part of the program.
	tools = "assets/internal/... internal/release/... internal/screenshots"

	// These handle the machine's files on purpose: one to choose among them, one to learn about the display.
	fileHandlers = "render/widget/chooser.go " + host
)

var rules = []rule{
	{
		why:            "all but the window, the session included, is built and tested with no display",
		who:            "...",
		but:            window + " internal/cli .",
		never:          ebiten,
		evenIndirectly: true,
		breach:         "internal/session > internal/rope > render/widget > github.com/hajimehoshi/ebiten/v2",
	},
	{
		why:    "the command line knows the window only as package render",
		who:    "internal/cli .",
		never:  ebiten + " render/widget",
		breach: "internal/cli > render/widget",
	},
	{
		why:    "only the command line opens the window",
		who:    "...",
		but:    "internal/cli",
		never:  "render",
		breach: "render/internal/shell > render",
	},
	{
		why:    "the command line is the top, and its flags and wording are its own",
		who:    "...",
		but:    ". internal/cli/...",
		never:  "internal/cli/...",
		breach: "internal/session > internal/cli",
	},
	{
		why:    "a screen can be read, changed or removed without a thought for the others",
		who:    screens,
		never:  screens,
		unless: sameScreen,
		breach: "render/internal/screen/learn > render/internal/screen/listen/cards",
	},
	{
		why:    "only the shell knows which screens there are; a pane serves any of them",
		who:    "...",
		but:    shell + " " + screens,
		never:  screens,
		breach: "render/internal/pane > render/internal/screen/listen",
	},
	{
		why:    "screens and panes act through the session, and never on what holds them",
		who:    "...",
		but:    "render " + shell,
		never:  shell,
		breach: "render/internal/screen/touch > render/internal/shell",
	},
	{
		why:    "what is in the window turns an input into a picture, whatever shows it",
		who:    "...",
		but:    "render " + host,
		never:  host,
		breach: "render/internal/shell > render/internal/host/x11",
	},
	{
		why:    "the window knows no file formats: the command line could want them too",
		who:    "render/...",
		but:    fileHandlers,
		never:  "encoding/... archive/... compress/... net/... github.com/pelletier/go-toml/... internal/safefile",
		unless: func(_, used string) bool { return used == "encoding" || used == "encoding/binary" }, // neither is a format
		breach: "render/internal/screen/review > encoding/csv",
	},
	{
		why: "the window leaves reading and writing to the session, which never keeps a frame waiting",
		who: "render/...",
		but: fileHandlers,
		never: "os:Open* os:Create* os:Read* os:Write* os:Remove* os:Rename os:Mkdir* os:DirFS os:Stat os:Lstat io/ioutil " +
			"ringing/striking:Read* ringing/striking:Write* methods:Read methods:Load",
		breach: "render/internal/screen/review > ringing/striking:Read",
	},
	{
		why:    "all writing passes through safefile, so that it is atomic and replaces no input",
		who:    "...",
		but:    "internal/safefile internal/store/file.go " + tools,
		never:  "os:Create* os:OpenFile os:OpenRoot os:WriteFile os:Rename os:Truncate os:Link os:Symlink os:CopyFS io/ioutil",
		breach: "internal/cli > os:Create",
	},
	{
		why:    "users' files are opened through safefile, which notes them as inputs",
		who:    "...",
		but:    "internal/safefile internal/store internal/sensor " + host + " " + tools,
		never:  "os:Open os:OpenInRoot os:ReadFile os:DirFS",
		breach: "internal/what > os:Open",
	},
	{
		why:    "only the store may write its own files",
		who:    "...",
		but:    "internal/store",
		never:  "internal/safefile:WriteStored",
		breach: "internal/cli > internal/safefile:WriteStored",
	},
	{
		why:            "ringing is pure: it touches no files and no network",
		who:            "ringing/...",
		never:          "os/... io/ioutil syscall net/...",
		evenIndirectly: true,
		breach:         "ringing/band > internal/words > os",
	},
	{
		why:    "one package owns the sound device and its clock",
		who:    "...",
		but:    "audio/speaker",
		never:  "github.com/ebitengine/oto/...",
		breach: "internal/tower > github.com/ebitengine/oto/v3",
	},
	{
		why:    "the same package owns the connection to the sound server",
		who:    "...",
		but:    "audio/speaker/...",
		never:  "github.com/jfreymuth/pulse/...",
		breach: "internal/tower > github.com/jfreymuth/pulse/proto",
	},
	{
		why:    "rows and methods can be had without sound",
		who:    "...",
		but:    "audio/... render/... internal/...",
		never:  "audio/...",
		breach: "ringing/band > audio",
	},
	{
		why:    "ringing and sound can be had without the library of methods",
		who:    "...",
		but:    "methods/... render/... internal/... assets/internal/...",
		never:  "methods/...",
		breach: "ringing/compose > methods",
	},
	{
		why:    "geometry is for those that draw or export it",
		who:    "...",
		but:    "render/... internal/cli internal/study/chart internal/export internal/paper internal/raster internal/session/...",
		never:  "render/diagram",
		breach: "internal/tower > render/diagram",
	},
	{
		why: "the libraries stand without the program that is built on them",
		who: "...",
		but: "render render/internal/... internal/...",
		never: "internal/session/... internal/lesson internal/rope internal/what internal/tower internal/store " +
			"internal/export internal/paper internal/sensor internal/coach internal/practice internal/collection",
		breach: "render/widget > internal/store",
	},
	{
		why:    "what serves the tests is free of these rules, so it must stay out of the program",
		who:    "...",
		but:    "internal/screenshots",
		never:  forTests,
		breach: "render/internal/shell > render/internal/screen/screentest",
	},
}
