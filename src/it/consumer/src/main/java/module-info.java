/** A user's module. That one line must also bring Commons Compress and the fractions. */
module consumer {
    requires entropio;
}
