package entropio.cli.report;

import java.util.Map;

/** A part of a report that an option asks for. */
public interface Section {
    /** Tells it, under a heading that starts with a label, which may be empty. */
    void addTo(Report report, String label);

    /** {@return the members that it adds to the JSON} */
    Map<String, Object> json();
}
