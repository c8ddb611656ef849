@echo off
rem Starts Eciton on Windows, always without a daemon. This script is untested.
setlocal

for %%F in ("%~dp0..") do set "ECITON_DIR=%%~fF"

set "ECITON_JAVA=java"
if defined JAVA_HOME set "ECITON_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVACMD set "ECITON_JAVA=%JAVACMD%"

set "ECITON_PATH=%ECITON_DIR%\lib\*;%ECITON_DIR%\bundles\dev.eciton.protocol.jar"

"%ECITON_JAVA%" "@%ECITON_DIR%\config\jvm.options" "-Deciton.home=%ECITON_DIR%" -cp "%ECITON_PATH%" ^
  %ANT_OPTS% %ECITON_OPTS% dev.eciton.launcher.Main --no-daemon %ANT_ARGS% %*
exit /b %ERRORLEVEL%
