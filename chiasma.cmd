@echo off
rem Builds Chiasma if need be, then opens the workbench or runs a command. "chiasma test" runs every check.
rem CHIASMA_HEAP sets Java's heap (such as 8g), and CHIASMA_JAVA_OPTIONS adds other options.
setlocal
set "ROOT=%~dp0"
set "JAR=%ROOT%target\chiasma.jar"
if defined JAVA_HOME set "PATH=%JAVA_HOME%\bin;%PATH%"

where java >nul 2>nul || (
    echo chiasma: This machine lacks a JDK, version 17 or later. Install one, then run this again. 1>&2
    exit /b 1
)
if "%~1"=="test" goto maven
if not exist "%JAR%" goto maven
powershell -NoProfile -Command "Set-Location -LiteralPath $env:ROOT; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; if (@(Get-Item pom.xml) + @(Get-ChildItem src\main, resources, sample-corpora -Recurse) | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" && goto run

:maven
where mvn >nul 2>nul || (
    echo chiasma: This machine lacks Maven. Install it, then run this again. 1>&2
    exit /b 1
)
if "%~1"=="test" goto test
echo chiasma: Building the jar; the first time, this downloads its libraries. 1>&2
call mvn -B -q -f "%ROOT%pom.xml" -Dquick -Dmaven.test.skip package 1>&2 || exit /b 1

:run
set "HEAP=-XX:MaxRAMPercentage=70"
if defined CHIASMA_HEAP set "HEAP=-Xmx%CHIASMA_HEAP%"
java %HEAP% "-Dchiasma.manual=%ROOT%docs" %CHIASMA_JAVA_OPTIONS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:test
call mvn -B --no-transfer-progress -f "%ROOT%pom.xml" clean verify
exit /b %ERRORLEVEL%
