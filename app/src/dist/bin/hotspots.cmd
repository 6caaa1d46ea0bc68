@echo off
rem Runs Hotspots on Java 17 or later. HOTSPOTS_JAVA_OPTS adds options for the JVM, such as -Xmx2g.
setlocal
set "HOTSPOTS_JAVA=java"
if defined JAVA_HOME set "HOTSPOTS_JAVA=%JAVA_HOME%\bin\java"
"%HOTSPOTS_JAVA%" %HOTSPOTS_JAVA_OPTS% -jar "%~dp0..\lib\hotspots.jar" %*
exit /b %ERRORLEVEL%
