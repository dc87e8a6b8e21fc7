@echo off
rem Starts javaimports on Windows, from the jar beside this script or in its checkout.
setlocal

set "jar="
call :find_jar "%~dp0..\target"
call :find_jar "%~dp0."
if not defined jar goto no_jar

set "java="
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_HOME for %%f in (java.exe) do set "java=%%~$PATH:f"
if not exist "%java%" goto no_java

rem The JVM's own messages would go to standard output, and so into an editor's buffer.
"%java%" -XX:+DisplayVMOutputToStderr -Xlog:disable -XX:-UsePerfData -XX:TieredStopAtLevel=1 ^
  %JAVAIMPORTS_OPTS% "-Djavaimports.launcher=%~f0" -jar "%jar%" %*
exit /b %errorlevel%

rem Wine expands a wildcard only outside quotes, so the folder is entered first.
:find_jar
if not exist "%~1" exit /b
pushd "%~1"
for %%f in (javaimports*-all-deps.jar) do set "jar=%~f1\%%f"
popd
exit /b

:no_jar
>&2 echo javaimports: the all-deps jar is not built. Run "mvn -Dquick -DskipTests package" in the checkout, or copy the jar beside this script.
exit /b 2

:no_java
>&2 echo javaimports: found no java.exe. Set JAVA_HOME to a JDK 17 or later.
exit /b 2
