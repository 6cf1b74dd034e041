package org.oblate.orbit.gradients;

import java.util.Locale;

/** A second derivative of the potential, in the order of GROOPS's files. */
public enum Component {
    XX(0, 0),
    YY(1, 1),
    ZZ(2, 2),
    XY(0, 1),
    XZ(0, 2),
    YZ(1, 2);

    final int first;
    final int second;

    Component(int first, int second) {
        this.first = first;
        this.second = second;
    }

    /** Its place among the six. */
    public int index() {
        return first == second ? first : 2 + first + second;
    }

    /** Such as {@code vzz}. */
    public String keyword() {
        return "v" + name().toLowerCase(Locale.ROOT);
    }
}
