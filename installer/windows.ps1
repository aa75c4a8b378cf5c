# Builds target\image\chiasma and from it target\installer\chiasma-*.msi, unsigned. For Windows; not tested.
# The .msi needs the WiX Toolset; -ImageOnly stops before it.
param([switch] $ImageOnly)
$ErrorActionPreference = 'Stop'
Set-Location (Split-Path $PSScriptRoot)
if ($env:JAVA_HOME) { $env:PATH = "$env:JAVA_HOME\bin;$env:PATH" }

function Run($program, [string[]] $words) {
    & $program @words
    if ($LASTEXITCODE -ne 0) { throw "$program failed." }
}

$version = (Run '.\chiasma.cmd' '--version').Split(' ')[1]
$work = "$PWD\target\image-work"
'target\image', $work | Where-Object { Test-Path $_ } | Remove-Item -Recurse -Force
New-Item -ItemType Directory "$work\app" | Out-Null
Copy-Item -Recurse target\chiasma.jar, LICENSE, README.md, docs, sample-corpora "$work\app"
[Console]::OutputEncoding = [Text.Encoding]::UTF8
Run '.\chiasma.cmd' 'licences', '--full' | Set-Content -Encoding UTF8 "$work\app\THIRD-PARTY.txt"

$modules = Run 'jdeps' '--multi-release', '17', '--ignore-missing-deps', '--print-module-deps', 'target\chiasma.jar'
$services = Get-Content installer\service-modules | Where-Object { $_ -notmatch '^#' }
Run 'jlink' '--add-modules', "$modules,$services", '--strip-java-debug-attributes', '--no-header-files',
    '--no-man-pages', '--output', "$work\runtime"
Run "$work\runtime\bin\java" '-Xshare:dump' | Out-Null

# An .ico may be one PNG of 256 pixels behind a header of 22 bytes.
$png = [IO.File]::ReadAllBytes("$PWD\resources\org\chiasma\ui\icon.png")
$header = [byte[]](0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 32, 0) + [BitConverter]::GetBytes($png.Length) + [BitConverter]::GetBytes(22)
[IO.File]::WriteAllBytes("$work\chiasma.ico", [byte[]]($header + $png))

# chiasma.exe opens the window. A program on Windows has a console or has none, so commands get chiasma-cli.exe.
Set-Content "$work\cli.properties" 'win-console=true', 'win-menu=false',
    'java-options=-XX:MaxRAMPercentage=70 -XX:+UseParallelGC -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:MaxInlineLevel=6'
Run 'jpackage' '--type', 'app-image', '--name', 'chiasma', '--app-version', $version, '--icon', "$work\chiasma.ico",
    '--input', "$work\app", '--main-jar', 'chiasma.jar', '--runtime-image', "$work\runtime",
    '--java-options', '-XX:MaxRAMPercentage=70', '--java-options', '-Dchiasma.manual=$APPDIR\docs',
    '--add-launcher', "chiasma-cli=$work\cli.properties", '--dest', 'target\image'
Remove-Item -Recurse -Force $work
'Built target\image\chiasma'
if ($ImageOnly) { return }

Run 'jpackage' '--type', 'msi', '--name', 'chiasma', '--app-version', $version, '--app-image', 'target\image\chiasma',
    '--license-file', 'LICENSE', '--win-menu', '--win-menu-group', 'Chiasma', '--win-dir-chooser',
    '--win-per-user-install', '--dest', 'target\installer'
"Built target\installer\chiasma-$version.msi"
