package cli

import "runtime/debug"

// release is the version of a build that the toolchain has not stamped with one.
const release = "0.1.0"

func version() string {
	if build, ok := debug.ReadBuildInfo(); ok && build.Main.Version != "" && build.Main.Version != "(devel)" {
		return release + " (" + build.Main.Version + ")"
	}
	return release
}
