# shellcheck shell=sh
# How Java is started, by ./chiasma and by the Linux image alike.

# Java 17 reads file names and arguments in the locale's encoding.
if [ "$(uname)" = Linux ] && [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ]; then
    export LC_ALL=C.UTF-8
fi

# start JAVA JAR MANUAL [ARGUMENT]...
start() {
    java=$1 jar=$2 manual=$3
    shift 3
    # Any other value is left to Chiasma, which says what is wrong with it.
    case ${CHIASMA_HEAP:-} in
        *[!0-9]?*) heap=-XX:MaxRAMPercentage=70 ;;
        [1-9]*[kKmMgGtT]) heap=-Xmx$CHIASMA_HEAP ;;
        *) heap=-XX:MaxRAMPercentage=70 ;;
    esac
    # For commands: less inlining halves the compiler's work, which competes with the aligners for the processors.
    # Training makes only short-lived garbage, so a small young generation saves memory and page faults.
    tuning='-XX:+UseParallelGC -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:MaxInlineLevel=6'
    case ${CHIASMA_HEAP:-g} in
        *[gG]) tuning="$tuning -XX:MaxNewSize=256m" ;;
    esac
    case ${1:-} in
        # From Java 24 on, JavaFX 21's use of Unsafe would be warned of at every start.
        '' | open) tuning='-XX:+UseG1GC -Dsun.misc.unsafe.memory.access=allow' ;;
    esac
    # Large lexical tables are read at random, which huge pages make faster.
    if grep -qs '\[madvise\]' /sys/kernel/mm/transparent_hugepage/enabled; then
        tuning="$tuning -XX:+UseTransparentHugePages"
    fi
    terminal=false
    [ ! -t 2 ] || terminal=true
    # shellcheck disable=SC2086 # the options are separate words
    exec "$java" "$heap" -XX:+IgnoreUnrecognizedVMOptions $tuning -Xlog:disable -Xlog:all=warning:stderr \
        -Dchiasma.terminal=$terminal "-Dchiasma.manual=$manual" ${CHIASMA_JAVA_OPTIONS:-} -jar "$jar" "$@"
}
