package org.chiasma.figure;

/**
 * Colours for the roles, after Okabe and Ito's set for colour-blind readers. Layouts never let colour be the only cue,
 * which is what makes {@link #GREY} usable.
 */
public enum Palette {
    LIGHT,
    DARK,
    GREY;

    /** The colour as {@code 0xRRGGBB}. */
    public int rgb(Role role) {
        return switch (role) {
            case BACKGROUND -> pick(0xFFFFFF, 0x0D1117, 0xFFFFFF);
            case TEXT -> pick(0x1F2328, 0xE6EDF3, 0x000000);
            case MUTED -> pick(0x636C76, 0x8B949E, 0x666666);
            case GRID -> pick(0xDDE2E8, 0x2B323B, 0xDDDDDD);
            case GOLD -> pick(0x8C7A3F, 0xCDB870, 0x6E6E6E);
            case LAYER_1 -> pick(0xD98200, 0xF0A830, 0x5A5A5A);
            case LAYER_2 -> pick(0x0072B2, 0x56B4E9, 0x111111);
            case LAYER_3 -> pick(0xB8508F, 0xE08FC0, 0x888888);
            case LAYER_4 -> pick(0x00896A, 0x35C9A0, 0x3A3A3A);
            case CORRECT -> pick(0x008062, 0x33C79E, 0x222222);
            case MISSED -> pick(0x7648CF, 0xB392F0, 0x444444);
            case SPURIOUS -> pick(0xCF3A1E, 0xFF7B66, 0x0A0A0A);
            case STRAIGHT -> pick(0x5B7085, 0x8DA2B8, 0x8E8E8E);
            case INVERTED -> pick(0xD55E00, 0xFF9147, 0x050505);
            case HEAT -> pick(0x2BA8C9, 0x1F8FB0, 0x777777);
            case DECIDED -> pick(0x0969DA, 0x58A6FF, 0x1A1A1A);
            case SUGGESTED -> pick(0xB87400, 0xE8A93C, 0x707070);
            case HIGHLIGHT -> pick(0x218BFF, 0x4A9EFF, 0x999999);
        };
    }

    private int pick(int light, int dark, int grey) {
        return switch (this) {
            case LIGHT -> light;
            case DARK -> dark;
            case GREY -> grey;
        };
    }
}
