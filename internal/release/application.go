package main

import (
	"encoding/binary"
	"fmt"

	"lookto/assets"
	"lookto/internal/version"
)

// application returns the program, and what its system needs to show it among the others.
func (t target) application(program []byte) []file {
	switch t.system {
	case "windows":
		return []file{{"lookto.exe", program, true}}
	case "darwin":
		return []file{
			{bundleProgram, program, true},
			{name: bundleInfo, data: fmt.Appendf(nil, propertyList, version.Number, bundleIdentifier)},
			{name: bundleIcon, data: appleIcon()},
		}
	}
	return []file{{"lookto", program, true}, {name: "lookto.desktop", data: []byte(desktopEntry)}, {name: "lookto.png", data: []byte(assets.Icon())}}
}

// appleIcon wraps the icon as an ICNS file, in which "ic08" is a PNG 256 pixels square.
func appleIcon() []byte {
	element := func(kind string, body []byte) []byte {
		return append(binary.BigEndian.AppendUint32([]byte(kind), uint32(8+len(body))), body...)
	}
	return element("icns", element("ic08", []byte(assets.Icon())))
}

const desktopEntry = `[Desktop Entry]
Type=Application
Name=lookto
GenericName=Change-ringing simulator
Comment=Listen to change ringing, and practise a bell's path
Exec=lookto %f
MimeType=application/toml;text/csv;text/plain;audio/x-wav;audio/flac;audio/mpeg;audio/mp4;
Icon=lookto
Terminal=false
Categories=Education;Music;
Keywords=bells;bellringing;methods;
StartupWMClass=lookto
`

// propertyList claims no documents: Finder sends them as Apple events, which ebiten does not take.
const propertyList = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0">
<dict>
	<key>CFBundleName</key><string>lookto</string>
	<key>CFBundleIdentifier</key><string>%[2]s</string>
	<key>CFBundleExecutable</key><string>lookto</string>
	<key>CFBundleIconFile</key><string>lookto</string>
	<key>CFBundlePackageType</key><string>APPL</string>
	<key>CFBundleVersion</key><string>%[1]s</string>
	<key>CFBundleShortVersionString</key><string>%[1]s</string>
	<key>NSHighResolutionCapable</key><true/>
</dict>
</plist>
`
