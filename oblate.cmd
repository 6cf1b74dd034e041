@echo off
rem Runs Oblate from this checkout on Windows, building it first if it is missing. After a change, run mvn -Dquick package.
setlocal

set "LAUNCHER="
for /d %%F in ("%~dp0cli\target\oblate-*") do set "LAUNCHER=%%~fF\oblate\bin\oblate.cmd"
if exist "%LAUNCHER%" goto run

echo Building Oblate; the first time, Maven also downloads its libraries... 1>&2
call mvn --batch-mode --quiet -f "%~dp0pom.xml" -Dquick -Dmaven.test.skip -pl cli -am package 1>&2
if errorlevel 1 exit /b 1
for /d %%F in ("%~dp0cli\target\oblate-*") do set "LAUNCHER=%%~fF\oblate\bin\oblate.cmd"

:run
"%LAUNCHER%" %*
