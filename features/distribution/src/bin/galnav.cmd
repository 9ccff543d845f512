@echo off
rem Runs galnav from an unpacked distribution. GALNAV_OPTS adds options for the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%~dp0jvm.options" %GALNAV_OPTS% -jar "%~dp0..\lib\org.galnav.launcher.jar" %*
exit /b %ERRORLEVEL%
