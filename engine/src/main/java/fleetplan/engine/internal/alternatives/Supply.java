package fleetplan.engine.internal.alternatives;

/** The price of a litre or a kWh, and its kilograms of CO2. */
public record Supply(double price, double emissions) {}
