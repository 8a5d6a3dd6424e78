#!/usr/bin/env bash
# Runs the linters and every test, on a display of its own. Arguments go to Maven.
set -euo pipefail

root=$(CDPATH= cd "$(dirname "$0")/.." && pwd -P)
. "$root/releng/find-java.sh"
. "$root/releng/build.sh"

# Prints the Debian packages that the tests need and this machine lacks.
missing_packages() {
  local tool
  for tool in xvfb-run:xvfb xauth:xauth openbox:openbox xdotool:xdotool cvc5:cvc5 git:git unzip:unzip; do
    command -v "${tool%:*}" > /dev/null || echo "${tool#*:}"
  done
  PATH=$PATH:/sbin ldconfig -p | grep libgtk-3.so > /dev/null || echo libgtk-3-0
  fc-list 2> /dev/null | grep DejaVuSans > /dev/null || echo fontconfig fonts-dejavu-core
}

install_packages() {
  local sudo=
  [ "$(id -u)" = 0 ] || sudo="sudo -n"
  say "installing $*"
  $sudo apt-get update -qq && $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@"
}

# Sums Surefire's reports, since each test module prints only its own total.
print_totals() {
  find "$root"/{tests,releng}/*/target -name 'TEST-*.xml' -newer "$build/tests-began" -exec cat {} + 2> /dev/null | awk '
    /<testcase /          { all++ }
    /<(failure|error)[ >]/ { failed++ }
    /<skipped[ \/>]/       { skipped++ }
    END { printf "%d passed, %d failed, %d skipped\n", all - failed - skipped, failed, skipped }'
}

if [ -z "${UNSTUCK_TEST_DISPLAY:-}" ]; then
  [ "$(uname)" = Linux ] || die "the tests drive a workbench under Xvfb, and so need Linux"
  packages=$(missing_packages)
  [ -z "$packages" ] || install_packages $packages || die "the tests need these packages:" $packages
  UNSTUCK_TEST_DISPLAY=own exec xvfb-run --auto-servernum --server-args='-screen 0 1600x1000x24 -noreset -r' "$0" "$@"
fi

unset WAYLAND_DISPLAY
export GDK_BACKEND=x11 NO_AT_BRIDGE=1
openbox > /dev/null 2>&1 &
trap "kill $! 2> /dev/null" EXIT

mkdir -p "$build" && touch "$build/tests-began"
status=0
locked maven -Plint,release --fail-at-end clean verify "$@" || status=$?
print_totals || true
exit $status
