package dev.stackcheck.pdf;

/** Characters that touch, in one size and on one baseline. It grows while a page's text is put together. */
final class Word {
    final StringBuilder text = new StringBuilder();
    final float left;
    final float size;
    float base;

    /** Where what can be seen of it ends. */
    float right;

    /** Where its last character ends, even if that is clipped. */
    float end;

    /** The width of the spaces that were drawn after it. */
    float space;

    int spaces;
    boolean hidden;
    boolean raised;
    boolean lowered;
    boolean struck;
    boolean overprinted;

    Word(float left, float base, float size) {
        this.left = left;
        this.base = base;
        this.size = size;
        this.right = left;
        this.end = left;
    }

    String text() {
        return text.toString();
    }
}
