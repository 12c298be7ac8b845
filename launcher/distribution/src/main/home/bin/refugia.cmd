@echo off
rem Starts Refugia with the Java in JAVA_HOME, or else on the PATH. JAVA_OPTS and REFUGIA_OPTS add JVM options.
setlocal
set "REFUGIA_JAVA=java.exe"
if defined JAVA_HOME set "REFUGIA_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (
    if not exist "%REFUGIA_JAVA%" goto noJava
) else (
    where java.exe >nul 2>nul || goto noJava
)

rem This command fails if standard input is redirected.
set REFUGIA_TERMINAL=false
"%SystemRoot%\System32\timeout.exe" /t 0 >nul 2>nul && set REFUGIA_TERMINAL=true

"%REFUGIA_JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -Dfile.encoding=UTF-8 -Drefugia.terminal.in=%REFUGIA_TERMINAL% ^
    -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% %REFUGIA_OPTS% -jar "%~dp0..\lib\refugia-boot.jar" %*
exit /b %ERRORLEVEL%

:noJava
echo refugia: Java 17 or later is needed; install it, or set JAVA_HOME to its folder 1>&2
exit /b 1
