package entropio.internal.transform.delta.layout;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sums up a survey as one layout, for people. */
public final class MainLayout {
    private MainLayout() {}

    /** The layout that covers most bytes, with its kinds; or null if most of them are not numbers. */
    public static @Nullable RecordLayout of(byte[] data, int offset, int length) {
        Map<RecordLayout, Integer> covered = new LinkedHashMap<>();
        int numbers = 0;
        for (Stretch stretch : new BlockSurvey(null, BlockSurvey.THOROUGH).survey(data, offset, length, 0)) {
            RecordLayout layout = stretch.layout();
            if (layout != null) {
                int records = stretch.length() / layout.size();
                covered.merge(
                        Kinds.refine(layout, data, offset + stretch.offset(), records), stretch.length(), Integer::sum);
                numbers += stretch.length();
            }
        }
        return numbers <= length / 2
                ? null
                : Collections.max(covered.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
    }
}
