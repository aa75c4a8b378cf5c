package org.chiasma.task;

/** Estimates how long a job has to go from how long it has taken. */
public final class TimeLeft {
    private TimeLeft() {}

    /** Such as "12 s left"; empty while it is too early to tell. */
    public static String describe(double secondsSpent, double fraction) {
        if (secondsSpent < 1.5 || fraction < 0.03 || fraction >= 1) {
            return "";
        }
        long seconds = (long) Math.ceil(secondsSpent * (1 - fraction) / fraction);
        if (seconds < 90) {
            return seconds + " s left";
        }
        long minutes = Math.round(seconds / 60.0);
        return minutes < 90 ? minutes + " min left" : minutes / 60 + " h " + minutes % 60 + " min left";
    }
}
