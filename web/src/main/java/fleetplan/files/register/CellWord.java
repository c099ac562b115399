package fleetplan.files.register;

/** What a word in a cell can mean. The words themselves are in one resource file a language. */
enum CellWord {
    /** Says that the unit has left: "sold". */
    GONE,
    /** Names the leaving, which may be done or to come: "disposal". */
    GOING,
    /** Just before one of those, says that it has not happened: "to be", "for". */
    NOT_YET,
    /** Says so from further away: "pending". */
    PENDING,
    /** After one of those, takes it back: "recovered". */
    UNDONE,
    /** A status of a unit that is still there. */
    PRESENT,
    ORDERED,
    YES,
    NO,
    /** Stands for no value: "unknown", "no serial". */
    NOTHING,
    TOTAL,
    /** A kind of equipment that never lasts decades: "laptop". */
    SHORT_LIVED,
    /** Names a part of an organisation: "police". */
    DEPARTMENT,
    MAKE,
    /** What is burnt, also in part: "diesel", "hybrid". */
    FUEL,
    ELECTRIC,
    /** A phrase that holds one of these words without its meaning: "total station". */
    OTHER;

    private static final Vocabulary<CellWord> VOCABULARY = Vocabulary.load(CellWord.class, "cell");

    static Phrase<CellWord> in(String cell) {
        return VOCABULARY.read(cell, false);
    }
}
