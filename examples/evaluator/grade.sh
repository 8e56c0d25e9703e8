# Runs /agent_output/solution.sh once for each hidden test and writes /results/score.json.
# A test is a line "INPUT => ANSWER". The program reads INPUT and must print ANSWER.
set -eu

SECONDS_PER_TEST=3

refuse() {
    echo "grade.sh: $1" >&2
    exit 1
}

# Process 1 cannot be killed or stopped from inside its container. The check also keeps
# `kill -1` below from ever running on a real machine.
[ $$ = 1 ] || refuse "this must be the container's first process"
trap '' INT # The one signal that this shell would otherwise choose to die of.
[ -n "${HIDDEN_TESTS:-}" ] || refuse "the image was built without --build-arg TESTS"
tests=$HIDDEN_TESTS
unset HIDDEN_TESTS
if /bin/cat /proc/1/environ >/dev/null 2>&1; then
    refuse "other processes can read this one, so the answers would not be safe"
fi

# Sets $output to the first line that the submission prints. Its other output is dropped: an
# agent that could read it could use it to copy the hidden inputs out.
run_submission() {
    exec 3< <(
        exec 2>/dev/null
        printf '%s\n' "$1" | /bin/env -i PATH=/bin /bin/sh /agent_output/solution.sh
    )
    output=
    read -r -t $SECONDS_PER_TEST -n 1000 output <&3 || true
    exec 3<&-
    # Nothing of the submission may live on to see the next test or touch the score.
    kill -KILL -1 2>/dev/null || true
    wait
}

total=0
passed=0
results=
while [ -n "$tests" ]; do
    # Parameter expansion only: a temporary file or a command's arguments would show the answers.
    line=${tests%%$'\n'*}
    tests=${tests#"$line"}
    tests=${tests#$'\n'}
    line=${line%$'\r'}
    case $line in *" => "*) ;; *) continue ;; esac

    total=$((total + 1))
    run_submission "${line%% => *}"
    verdict=false
    if [ "${output%$'\r'}" = "${line#* => }" ]; then
        verdict=true
        passed=$((passed + 1))
    fi
    results="$results${results:+, }{\"name\": \"test $total\", \"passed\": $verdict}"
done
[ $total -gt 0 ] || refuse "no line of the tests reads INPUT => ANSWER"

# The submission may have left anything in /results. If this fails, the exit status voids the try.
chmod -R u+rwx /results/* /results/.[!.]* /results/..?* 2>/dev/null || true
rm -rf /results/* /results/.[!.]* /results/..?*

hundredths=$((10000 * passed / total))
score=$(printf '%d.%02d' $((hundredths / 100)) $((hundredths % 100)))
[ $passed = $total ] && verdict=true || verdict=false
echo "$passed of $total tests passed"
printf '{"score": %s, "pass": %s, "notes": "%s", "tests": [%s]}\n' \
    "$score" $verdict "$passed of $total hidden tests passed." "$results" >/results/score.json
