package dev.stackcheck.web;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
/** Reads a request's options. One that is misspelt is refused, since ignoring `strict` could grant a pass. */
final class Asked {
    private Asked() {}

    /** Whether the option is the first of its two words. */
    static boolean choice(String name, String typed, String first, String second) {
        if (!typed.equals(first) && !typed.equals(second)) {
            throw new BadInput(Place.top("request"), "`" + name + "` is " + Spelling.quote(typed) + "; use " + first + " or " + second);
        }
        return typed.equals(first);
    }

    static boolean flag(String name, String typed) {
        return choice(name, typed, "true", "false");
    }
}
