package entropio.internal.format;

import java.io.IOException;

/** Decides, from its header alone, whether a well-formed member is to be read. */
public interface MemberGate {
    /** Admits every member. */
    MemberGate OPEN = new MemberGate() {
        @Override
        public void admit(Descriptor member, long position) {}
    };

    /** Throws to refuse the member, whose header is at that file offset. */
    void admit(Descriptor member, long position) throws IOException;
}
