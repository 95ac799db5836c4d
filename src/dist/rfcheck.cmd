@echo off
rem Runs rfcheck with the regulations and rules folders that lie beside this file.
setlocal EnableExtensions DisableDelayedExpansion

rem The dot keeps a closing backslash from escaping the quote that follows it.
set "root=%~dp0."
set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%java%" goto run
if not defined JAVA_HOME for %%j in (java.exe) do set "java=%%~$PATH:j"
if not defined JAVA_HOME if defined java goto run
echo rfcheck: Java 17 or later is needed, and was not found 1>&2
exit /b 70

:run
set "compilers=-XX:TieredStopAtLevel=1"
if "%~1"=="serve" set "compilers="
"%java%" -XX:+UseSerialGC -Xlog:disable -XX:+DisplayVMOutputToStderr %compilers% %RFCHECK_JAVA_OPTIONS% "-Drfcheck.rulebook=%root%" "-Drfcheck.cache=%LOCALAPPDATA%\rfcheck" -jar "%root%\lib\rfcheck.jar" %*
exit /b %ERRORLEVEL%
