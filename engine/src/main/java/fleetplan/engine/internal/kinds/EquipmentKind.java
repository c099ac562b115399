package fleetplan.engine.internal.kinds;

import static fleetplan.engine.internal.kinds.EquipmentKind.Reference.BEA;
import static fleetplan.engine.internal.kinds.EquipmentKind.Reference.FTA;
import static fleetplan.engine.internal.kinds.EquipmentKind.Reference.IOWA;
import static fleetplan.engine.internal.kinds.EquipmentKind.Reference.NBER;
import static fleetplan.engine.internal.kinds.EquipmentKind.Reference.NREL;
import static fleetplan.engine.internal.kinds.EquipmentKind.Reference.SEATTLE_REGISTER;
import static fleetplan.engine.internal.kinds.EquipmentKind.Reference.SEATTLE_SALES;

import java.util.Locale;

/**
 * What is assumed of a kind of equipment where a register does not say. A kind with no figure of its own for the loss
 * of value has that of the nearest kind, as docs/learning.md lists.
 */
public enum EquipmentKind {
    CAR(8, FTA, 0.11, SEATTLE_SALES),
    SUV(8, FTA, 0.11, SEATTLE_SALES),
    VAN(8, FTA, 0.11, SEATTLE_SALES),
    PICKUP(10, IOWA, 0.13, SEATTLE_SALES),
    PATROL_CAR(6, SEATTLE_REGISTER, 0.36, SEATTLE_SALES),
    AMBULANCE(7, SEATTLE_REGISTER, 0.144, NREL),
    FIRE_ENGINE(18, SEATTLE_REGISTER, 0.144, NREL),
    TRUCK(10, IOWA, 0.144, NREL),
    SERVICE_TRUCK(14, FTA, 0.144, NREL),
    REFUSE_TRUCK(7, SEATTLE_REGISTER, 0.144, NREL),
    SEWER_TRUCK(8, SEATTLE_REGISTER, 0.144, NREL),
    STREET_SWEEPER(5, SEATTLE_REGISTER, 0.144, NREL),
    MINIBUS(10, FTA, 0.123, BEA),
    BUS(14, FTA, 0.123, BEA),
    TRAM(31, FTA, 0.123, BEA),
    FERRY(42, FTA, 0.123, BEA),
    BOAT(19, SEATTLE_REGISTER, 0.123, BEA),
    MOTORCYCLE(5, SEATTLE_REGISTER, 0.17, SEATTLE_SALES),
    UTILITY_CART(8, SEATTLE_REGISTER, 0.17, SEATTLE_SALES),
    MOWER(8, SEATTLE_REGISTER, 0.17, SEATTLE_SALES),
    TRACTOR(9, BEA, 0.145, BEA),
    CONSTRUCTION_MACHINE(9, BEA, 0.155, BEA),
    FORKLIFT(20, SEATTLE_REGISTER, 0.155, BEA),
    WORK_PLATFORM(16, SEATTLE_REGISTER, 0.155, BEA),
    GENERATOR(20, SEATTLE_REGISTER, 0.155, BEA),
    TRAILER(16, SEATTLE_REGISTER, 0.144, NREL),
    COMPUTER(7, BEA, 0.5, NBER);

    /** Where a figure comes from. */
    public enum Reference {
        FTA("the US Federal Transit Administration's benchmarks"),
        IOWA("the State of Iowa's fleet policy"),
        BEA("the US Bureau of Economic Analysis"),
        NREL("the US National Renewable Energy Laboratory"),
        NBER("NBER working paper 10521"),
        SEATTLE_REGISTER("the City of Seattle's planned lives"),
        SEATTLE_SALES("the City of Seattle's sales");

        private final String title;

        Reference(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    private final int lifeInYears;
    private final Reference lifeReference;
    private final double yearlyLoss;
    private final Reference lossReference;

    EquipmentKind(int lifeInYears, Reference lifeReference, double yearlyLoss, Reference lossReference) {
        this.lifeInYears = lifeInYears;
        this.lifeReference = lifeReference;
        this.yearlyLoss = yearlyLoss;
        this.lossReference = lossReference;
    }

    /** As it stands within a sentence: "patrol car". */
    public String label() {
        return this == SUV ? name() : name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    public int lifeInYears() {
        return lifeInYears;
    }

    public Reference lifeReference() {
        return lifeReference;
    }

    /** The share of its resale value that a unit loses each year. */
    public double yearlyLoss() {
        return yearlyLoss;
    }

    public Reference lossReference() {
        return lossReference;
    }

    /** Whether even the cheapest of its kind costs about as much as a small car. */
    public boolean isRoadVehicle() {
        return compareTo(BUS) <= 0;
    }
}
