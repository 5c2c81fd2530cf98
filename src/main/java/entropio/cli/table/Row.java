package entropio.cli.table;

import entropio.cli.typed.SymbolNames;
import java.util.List;

/**
 * A row of a table that is not blank.
 *
 * @param afterGap whether a blank row comes before it
 */
record Row(List<Cell> cells, boolean afterGap) {
    /** {@return a cell, which past the row's end is empty} */
    Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : new Cell("", line());
    }

    long line() {
        return cells.get(0).line();
    }

    List<Cell> filled() {
        return cells.stream().filter(cell -> !cell.isBlank()).toList();
    }

    long numbers() {
        return cells.stream().filter(Cell::isNumber).count();
    }

    List<String> texts() {
        return filled().stream().map(Cell::text).toList();
    }

    String cited() {
        return "line " + line() + ", " + SymbolNames.quote(String.join(" ", texts())) + ",";
    }
}
