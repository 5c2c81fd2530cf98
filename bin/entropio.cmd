@echo off
rem Runs the command line on Windows, and first builds its jar if that is missing.
rem Standard input and output carry the user's data, so neither the build nor the JVM may touch them.
setlocal DisableDelayedExpansion

for %%F in ("%~dp0..") do set "ENTROPIO_HOME=%%~fF"
set "ENTROPIO_JAR=%ENTROPIO_HOME%\target\entropio-cli.jar"

set "ENTROPIO_JAVA=java"
if defined JAVA_HOME set "ENTROPIO_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (if not exist "%ENTROPIO_JAVA%" goto noJava) else (where /q java || goto noJava)

rem As zcat and gunzip are to gzip, for a copy of this file in the same folder.
set "ENTROPIO_MODE="
if /i "%~n0"=="eiocat" set "ENTROPIO_MODE=-dc"
if /i "%~n0"=="uneio" set "ENTROPIO_MODE=-d"

if exist "%ENTROPIO_JAR%" goto run
where /q mvn || goto noMaven
>&2 echo entropio: building "%ENTROPIO_JAR%"
call mvn -B -q -Dquick -f "%ENTROPIO_HOME%\pom.xml" package <nul >&2
if errorlevel 1 goto buildFailed

:run
"%ENTROPIO_JAVA%" -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr -XX:-UsePerfData ^
    -XX:InitialRAMPercentage=5 -XX:MaxRAMPercentage=75 -XX:FreqInlineSize=100 "-Dentropio.home=%ENTROPIO_HOME%" %ENTROPIO_JAVA_OPTS% ^
    -jar "%ENTROPIO_JAR%" %ENTROPIO_MODE% %*
exit /b %errorlevel%

:noJava
>&2 echo entropio: "%ENTROPIO_JAVA%" was not found; install JDK 17 or later, or set JAVA_HOME
exit /b 1

:noMaven
>&2 echo entropio: mvn was not found; Maven is needed to build "%ENTROPIO_JAR%"
exit /b 1

:buildFailed
rem A jar that is half built must not pass for a whole one.
if exist "%ENTROPIO_JAR%" del "%ENTROPIO_JAR%"
>&2 echo entropio: the build failed
exit /b 1
