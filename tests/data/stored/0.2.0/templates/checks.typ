{% import "exhibits.typ" as show %}
{{ show.chapter(t("Checks", "Kontroller") if summary.verdict != "none" else t("Calculations", "Beregninger"), name, label, topics, text, summary, t(
  "Each check is made at every station under the loads that are worst there, with the forces that act together. Its governing case is shown in full. A value in a formula is a link to where it was derived.",
  "Hver kontroll er utført i alle snitt for de lastene som er ugunstigst der, med de kreftene som virker samtidig. Det dimensjonerende tilfellet er vist i sin helhet. En verdi i en formel er en lenke til der den er utledet.") if summary.has_models else "") }}
