@echo off
rem Starts Eciton for whatever expects Ant's script in %ANT_HOME%\bin. This script is untested.
call "%~dp0..\..\bin\eciton.cmd" --as-ant %*
exit /b %ERRORLEVEL%
