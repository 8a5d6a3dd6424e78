@echo off
rem Starts Unstuck's command line. UNSTUCK_JAVA_OPTIONS adds options for the JVM, such as -Xmx8g.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC %UNSTUCK_JAVA_OPTIONS% -jar "%~dp0lib\unstuck.jar" %*
exit /b %errorlevel%
