"""The few pages that a lab would file with one regulator, made of the full exhibit's blocks."""

from collections.abc import Iterator, Sequence

from rfcheck.exhibit import cells, identity, product, records, results, summary
from rfcheck.exhibit.blocks import Banner, Block, Exhibit, Facts, Items, Paragraph, Section, introduced, table
from rfcheck.findings.advice import listed
from rfcheck.model.dossier import Dossier
from rfcheck.model.pack import Pack
from rfcheck.model.report import Finding
from rfcheck.model.result import EXEMPT


def compose_for(dossier: Dossier, checkout: records.Checkout, *, strict: bool) -> Exhibit:
    """The exhibit of a dossier whose parts all belong to one regulator."""
    device, packs = dossier.device, [part.pack for part in dossier.parts]
    regulator = packs[0].regulator
    # The commit's date says nothing of files that differ from it.
    commit_date = "" if checkout.dirty or checkout.uncommitted else checkout.date
    facts = [
        *identity.of_product(device, regulator, commit_date),
        *identity.category(device, regulator),
        ("Rules", "; ".join(pack.citation for pack in packs)),
    ]
    front: list[Block] = [Facts(facts), _banner(dossier)]
    if any(one.unchecked for one in dossier.judged):
        front.append(summary.UNCHECKED_MARK)
    record = records.record(device, packs, checkout, strict=strict)
    parts: list[tuple[str, Sequence[Block]]] = [
        ("Exposure conditions", product.conditions(dossier.uses)),
        ("Transmitter power", [*product.powers(dossier.powers)]),
        ("Lab results", [*product.lab_results(device), *results.unused_lab_results(dossier.judged)]),
        *(
            (_title(part.pack, packs), [*results.under_pack(part, device, verdicts=False)])
            for part in dossier.parts
        ),
        ("Assumptions", [Items(records.assumed(device), "notes"), records.marks()]),
        ("Conclusion and sign-off", [*_conclusion(dossier), *record, *records.sign_off()]),
    ]
    filled = [(title, blocks) for title, blocks in parts if blocks]
    return Exhibit(
        title=f"{regulator} RF exposure exhibit",
        product=device.title,
        number=device.identity.get("report", ""),
        front=front,
        has_cover=False,
        sections=[Section(n, title, blocks) for n, (title, blocks) in enumerate(filled, 1)],
    )


def _title(pack: Pack, packs: Sequence[Pack]) -> str:
    return f"Assessment: {pack.title}" if len(packs) > 1 else "Assessment"


def _banner(dossier: Dossier) -> Banner:
    """The verdict on the whole product. A failure under any rules withholds the pass."""
    banner = summary.banner(dossier.entry)
    if banner.passes or not all(one.result.passes for one in dossier.judged):
        return banner
    return banner._replace(
        text=f"{banner.text} The exposure figures here are within their limits, which is not enough."
    )


def _conclusion(dossier: Dossier) -> Iterator[Block]:
    entry, judged = dossier.entry, dossier.judged
    rules = listed([part.pack.citation for part in dossier.parts])
    if summary.complies(entry):
        how = "is exempt from routine evaluation of RF exposure under"
        if any(one.result.verdict != EXEMPT for one in judged):
            how = "complies with the RF exposure limits of"
        text = f"As declared, and in the conditions of section 1, {dossier.device.title} {how} {rules}."
        yield Paragraph(cells.marked(text, any(one.unchecked for one in judged)), "lead")
    else:
        yield Paragraph(f"This exhibit does not show that {dossier.device.title} meets {rules}.", "lead")
    for part in dossier.parts:
        yield from table(part.pack.title if len(dossier.parts) > 1 else "", results.verdict_rows(part))
    yield from summary.note_on_sums(dossier)
    problems = summary.gravest_first(entry.findings)
    if summary.complies(entry):
        problems = [finding for finding in problems if not _is_for_others(finding, dossier)]
    yield from introduced("Findings", (summary.in_short(finding, dossier) for finding in problems))
    yield summary.DISCLAIMER


def _is_for_others(finding: Finding, dossier: Dossier) -> bool:
    """Whether a warning only says that another regulator's pack lacks a band limit."""
    regulator = dossier.parts[0].pack.regulator
    gaps = (gap for gap in dossier.entry.band_gaps if gap.transmitter.radio == finding.subject)
    return finding.id == "no-band-limit" and all(gap.pack.regulator != regulator for gap in gaps)
