{% import "exhibits.typ" as show %}
{{ show.chapter(t("Analysis", "Analyse"), name, label, topics, text, summary, t(
  "Load cases are shown without factors, each by itself on the finished structure. Moments are drawn on the tension side. The attached results hold every value.",
  "Lasttilfellene er vist uten lastfaktorer, hvert for seg på ferdig konstruksjon. Momenter er tegnet på strekksiden. De vedlagte resultatene inneholder alle verdier.")) }}
