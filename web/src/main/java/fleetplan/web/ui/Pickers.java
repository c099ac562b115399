package fleetplan.web.ui;

import fleetplan.web.http.Address;
import java.util.List;
import java.util.Map;

/** The view of selects that choose what a page shows, each through one parameter of its address. */
public record Pickers(Address address, List<Picker> pickers) {
    /** One select. It is left out where there is nothing to choose. */
    public record Picker(String parameter, String label, List<Option> options, String chosen) {}

    public Pickers {
        pickers = pickers.stream().filter(picker -> picker.options().size() > 1).toList();
    }

    /** The parameters that stay as they are. */
    public Map<String, String> kept() {
        Address rest = address;
        for (Picker picker : pickers) {
            rest = rest.without(picker.parameter());
        }
        return rest.parameters();
    }
}
