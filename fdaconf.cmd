@echo off
rem Runs the command line on Windows. In a checkout, it first builds the jar if there is none.
setlocal

for %%j in (java.exe) do set "FDACONF_JAVA=%%~$PATH:j"
if defined JAVA_HOME set "FDACONF_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined FDACONF_JAVA goto nojava
if not exist "%FDACONF_JAVA%" goto nojava

set "FDACONF_JAR=%~dp0fdaconf.jar"
if not exist "%FDACONF_JAR%" set "FDACONF_JAR=%~dp0org.fdaconf.cli\target\fdaconf.jar"
if exist "%FDACONF_JAR%" goto prepare

echo Building fdaconf; the first time takes a minute or two. 1>&2
call mvn --batch-mode --quiet -f "%~dp0pom.xml" -Dquick -Dmaven.test.skip=true -pl org.fdaconf.cli -am package 1>&2
if exist "%FDACONF_JAR%" goto prepare
echo Error: The build failed. It needs Maven 3.8.7 or later, a JDK 17 or later, and Maven Central the first time. 1>&2
exit /b 1

:prepare
if exist "%FDACONF_JAR%.stamp" goto run
"%FDACONF_JAVA%" -cp "%FDACONF_JAR%" org.fdaconf.cli.QuickStart <nul >nul 2>nul

:run
set "FDACONF_ARCHIVE=-Xshare:auto"
if exist "%FDACONF_JAR%.jsa" set "FDACONF_ARCHIVE=-XX:SharedArchiveFile=%FDACONF_JAR%.jsa"
"%FDACONF_JAVA%" -XX:MaxRAMPercentage=60 "%FDACONF_ARCHIVE%" -Xlog:disable -Dfdaconf.bom=true %JAVA_OPTS% -jar "%FDACONF_JAR%" %*
exit /b %ERRORLEVEL%

:nojava
echo Error: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 1
