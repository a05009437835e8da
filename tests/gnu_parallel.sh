#!/usr/bin/env bash
# Runs the GNU parallel recipe of docs/long-runs.md as it is printed there: with one job killed, then
# again, then for another prime in the same folder, and last through a stand-in for ssh.
# Usage: gnu_parallel.sh FOLDER_WITH_THE_BINARY
set -euo pipefail
PATH="$(cd "$1" && pwd):$PATH"
project=$(cd "$(dirname "$0")/.." && pwd)
recipe=$(sed -n '/^parallel .*classwatch compute/,/classwatch merge$/p' "$project/docs/long-runs.md")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
# Braces and parentheses are what a second expansion would spoil.
export P='nextprime(2^{61}-1)' PARALLEL_HOME="$work"

fail() { echo "gnu_parallel.sh: $1" >&2; exit 1; }
[ -n "$recipe" ] || fail "the recipe is not in the docs"

# A session of its own, so that only this test's job can be killed.
setsid --wait bash -c "echo \$\$ > session; $recipe" > first.out 2> first.err &
first=$!
until [ -s session ] && pkill -KILL --session "$(cat session)" --full '^classwatch compute .* --shard 3/16'; do
    kill -0 "$first" 2>/dev/null || fail "the jobs ended before one could be killed"
    sleep 0.01
done
wait "$first" && fail "the merge succeeded with a shard missing"
grep -q 'missing shards, of 16: 3$' first.err || fail "shard 3 was not named: $(cat first.err)"

touch before-retry
answer=$(bash -c "$recipe" 2> second.err)
expected=$(grep '^2305843009213693951,' "$project/tests/data/large-class-numbers.csv" | cut -d, -f2)
[ "$answer" = "h(-2305843009213693951) = $expected" ] || fail "wrong answer: $answer"
[ "$(find . -name '*.checkpoint' -newer before-retry)" = ./part-3.checkpoint ] || fail "the retry did not count exactly one shard"

P='10^12+547' bash -c "$recipe" > third.out 2> third.err && fail "another prime was answered in the same folder"
[ ! -s third.out ] && grep -q 'for another prime' third.err || fail "another prime was not refused: $(cat third.out third.err)"

# Like ssh, this starts the command in the home folder, which here is shared with our own, and in a fresh
# environment. That has SHELL, as every login has, because parallel runs a remote job with it.
export HOME="$work/home"
mkdir -p "$HOME/first" "$HOME/second"
cat > "$work/ssh" <<'SH'
#!/bin/sh
while [ "$1" != -- ] && [ "$1" != node ]; do shift; done
while [ "$1" = -- ] || [ "$1" = node ]; do shift; done
shell=$(command -v bash)
cd && exec env -i HOME="$HOME" PATH="$PATH" SHELL="$shell" "$shell" -c "$*"
SH
chmod +x "$work/ssh"
for case in 'first 10^11+283 88847' 'second 10^12+547 240171'; do
    read -r folder P h <<< "$case"
    cd "$HOME/$folder"
    PARALLEL="--ssh $work/ssh --sshlogin 2/node" bash -c "$recipe" | grep -q "= $h$" || fail "no answer for $P over ssh"
    classwatch watch . | grep -q "= $h$" || fail "watch does not see the remote jobs for $P"
done
echo "GNU parallel, with one job killed and retried: $answer"
