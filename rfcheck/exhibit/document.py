"""The exhibit's sections, in their order. Every format is written from this."""

from rfcheck.exhibit import band_limits, bounds, manual, product, records, requirements, results, summary
from rfcheck.exhibit.blocks import Exhibit, Section
from rfcheck.exhibit.plots import power_plots, share_plot
from rfcheck.model.dossier import Dossier


def compose(dossier: Dossier, checkout: records.Checkout, *, strict: bool) -> Exhibit:
    device = dossier.device
    packs = (*device.packs, *device.band_packs)
    parts = [
        ("Exposure conditions", product.conditions(dossier.uses)),
        ("Transmitter power", [*product.powers(dossier.powers)]),
        ("Lab results", [*product.lab_results(device), *results.unused_lab_results(dossier.judged)]),
        ("Grant", product.grants(dossier.powers)),
        *((part.pack.title, [*results.under_pack(part, device)]) for part in dossier.parts),
        ("Band power limits", [*band_limits.section(dossier.entry)]),
        ("Company requirements", [*requirements.section(dossier.entry)]),
        ("Greatest antenna gain", [*bounds.greatest_gains(dossier.gains, device)]),
        ("Separation distance", [*bounds.least_distances(dossier.separations), *power_plots(dossier)]),
        ("Wording for the user manual", [*manual.wording(dossier)]),
        ("Findings and waivers", [*records.findings(dossier)]),
        ("Assumptions", [*records.assumptions(dossier)]),
        ("Where each input comes from", records.inputs(device)),
        (
            "Record and sign-off",
            [*records.record(device, packs, checkout, strict=strict), *records.sign_off()],
        ),
    ]
    filled = [(title, blocks) for title, blocks in parts if blocks]
    has_cover = len(device.radios) > 1 or len(device.packs) > 1
    return Exhibit(
        title="RF exposure exhibit",
        product=device.title,
        number=device.identity.get("report", ""),
        front=[*summary.front_page(dossier), *([share_plot(dossier)] if has_cover else [])],
        has_cover=has_cover,
        sections=[Section(n, title, blocks) for n, (title, blocks) in enumerate(filled, 1)],
    )
