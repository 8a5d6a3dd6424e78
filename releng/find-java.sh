# Sourced by the start scripts: sets $java, and a locale in which Java can name every file.

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
else
  java=$(command -v java) || java=
fi
if [ ! -x "$java" ]; then
  echo "unstuck: Java 17 or newer is needed. Install it (Debian: default-jdk), or correct JAVA_HOME." >&2
  exit 2
fi

# Under an ASCII locale, or one that is not installed, Java cannot open a file with an accent in its path.
case $(locale charmap 2>/dev/null) in
  ANSI* | *ASCII* | '') export LC_ALL=C.UTF-8 ;;
esac
