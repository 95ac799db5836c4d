package rfcheck.report.exhibit.section;

import java.util.Map;
import java.util.Optional;
import rfcheck.device.Body;

/**
 * The user-manual statement in one language. Each {@code %s} is filled in the order described.
 *
 * @param opening takes the regulator
 * @param keep takes a distance and who or what is kept away
 * @param contact takes a part of the body
 * @param antennaOf takes transmitters' ids, and the sentence about them
 */
record ManualWords(
        String opening,
        String keep,
        String contact,
        String antennaOf,
        String sharedHousing,
        String anyPerson,
        Map<Body, String> parts,
        String limbsOnly,
        String occupational,
        String closing,
        String closingWithGains) {

    private static final Map<String, ManualWords> BY_LANGUAGE = Map.of(
            "en",
            new ManualWords(
                    "RF exposure, %s: this equipment meets the requirements on exposure to radio-frequency energy when it is used as follows.",
                    "Keep a distance of at least %s between the antenna and %s.",
                    "The antenna may be in contact with %s.",
                    "Transmitter %s: %s",
                    "Where these antennas are close to each other, the largest distance applies.",
                    "any person",
                    Map.of(Body.TRUNK, "the body", Body.HEAD, "the head", Body.LIMB, "a limb"),
                    "The equipment was evaluated for use at a limb only, and not near the head or trunk.",
                    "The equipment is for occupational use only, by people who know of their exposure and can control it; this statement does not cover the general public.",
                    "Do not use another antenna, or operate this equipment together with a transmitter that was not evaluated with it.",
                    "Do not use an antenna with more gain than the table of largest gains allows, or operate this equipment together with a transmitter that was not evaluated with it."),
            "fr",
            new ManualWords(
                    "Exposition aux RF, %s\u00a0: cet appareil respecte les exigences relatives à l’exposition aux radiofréquences lorsqu’il est utilisé comme suit.",
                    "Maintenez une distance d’au moins %s entre l’antenne et %s.",
                    "L’antenne peut être en contact avec %s.",
                    "Émetteur %s\u00a0: %s",
                    "Si ces antennes sont proches les unes des autres, la plus grande distance s’applique.",
                    "toute personne",
                    Map.of(Body.TRUNK, "le corps", Body.HEAD, "la tête", Body.LIMB, "un membre"),
                    "L’appareil n’a été évalué que pour une utilisation au niveau d’un membre, et non près de la tête ou du tronc.",
                    "L’appareil est réservé à un usage professionnel, par des personnes informées de leur exposition et en mesure de la maîtriser; cet avis ne couvre pas le grand public.",
                    "N’utilisez pas d’autre antenne et ne faites pas fonctionner cet appareil avec un émetteur qui n’a pas été évalué avec lui.",
                    "N’utilisez pas d’antenne dont le gain dépasse ce que permet le tableau des gains maximaux et ne faites pas fonctionner cet appareil avec un émetteur qui n’a pas été évalué avec lui."));

    static Optional<ManualWords> in(String language) {
        return Optional.ofNullable(BY_LANGUAGE.get(language));
    }
}
