@echo off
rem Starts the Unstuck IDE: unstuck-ide [--workspace DIR]
setlocal
set "java=javaw"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\javaw"
set "workspace=%USERPROFILE%\unstuck-workspace"
if "%~1"=="--workspace" set "workspace=%~2"
for %%f in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~ff"
start "Unstuck" "%java%" -Dunstuck.examples=true %UNSTUCK_JAVA_OPTIONS% -jar "%launcher%" -data "%workspace%"
