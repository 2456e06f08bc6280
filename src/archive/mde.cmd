@echo off
rem Starts the mde.jar beside this file. JAVA_HOME chooses the Java, and JAVA_OPTS gives it options.
setlocal
set "MDE_JAVA=java.exe"
if defined JAVA_HOME set "MDE_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%MDE_JAVA%" goto start
if defined JAVA_HOME goto missing
where /q java.exe || goto missing

:start
"%MDE_JAVA%" %JAVA_OPTS% -jar "%~dp0mde.jar" %*
exit /b %ERRORLEVEL%

:missing
echo mde needs Java 17 or later, but cannot find "%MDE_JAVA%". Install it, or set JAVA_HOME. 1>&2
exit /b 2
