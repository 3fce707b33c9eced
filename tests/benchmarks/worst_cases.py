"""Sentences that are built to be slow."""

from random import Random

from stages import milliseconds

ATTACHMENTS = {
    "en": ("I saw a man", "in the park,with a telescope,on the hill,near the house,behind the school,by the river,"
           "in the city,under the bridge,with a friend,on Monday,at the station,from the village,in a car,with a dog,"
           "for my sister,after the war"),
    "sv": ("Jag såg en man", "i parken,med en kikare,på kullen,nära huset,bakom skolan,vid floden,i staden,under bron,"
           "med en vän,på måndag,på stationen,från byn,i en bil,med en hund,för min syster,efter kriget"),
}
LISTS = {
    "en": ("I like", "and", "cats dogs books cars horses apples tables chairs lamps keys letters boats trains houses "
           "flowers bags shoes hats cups plates"),
    "sv": ("Jag gillar", "och", "katter hundar böcker bilar hästar äpplen bord stolar lampor nycklar brev båtar tåg "
           "hus blommor väskor skor hattar koppar tallrikar"),
}
CONNECTIVES = {"en": ("and", "because", "when", "that", "but"), "sv": ("och", "eftersom", "när", "att", "men")}
EMBEDDED = {
    "en": "I think that you know that he said that she wants to try to get the man who saw the woman who had the book "
          "that I gave to the boy to come to the house with us on Monday.",
    "sv": "Jag tror att du vet att han sa att hon vill försöka få mannen som såg kvinnan som hade boken som jag gav "
          "till pojken att komma till huset med oss på måndag.",
}


def attachments(direction):
    start, phrases = ATTACHMENTS[direction.source.code]
    texts = {count: " ".join([start, *phrases.split(",")[:count]]) + "." for count in (1, 2, 4, 8, 16)}
    times = {count: min(milliseconds(text, direction) for _ in range(3)) for count, text in texts.items()}
    print(f"  {direction.source.code}: " + ", ".join(f"{count}: {took:.0f} ms" for count, took in times.items())
          + f"; eight cost {times[8] / times[4]:.1f} times four")


def long_sentences(texts, direction):
    code = direction.source.code
    start, conjunction, nouns = LISTS[code]
    clauses = [text[:-1] for text in texts if text.endswith(".") and text.count(".") == 1]

    def joined(separator, parts, words):
        return " ".join(separator.join(parts).split()[:words]).rstrip(",") + "."

    def chained(seed):
        random, words = Random(seed), []
        while len(words) < 25 + 2 * seed:
            words += [random.choice(CONNECTIVES[code]), *random.choice(clauses).split()]
        return " ".join(words[1:]) + "."

    cases = {
        "20 coordinated nouns": [f"{start} {joined(f' {conjunction} ', nouns.split(), 60)}"],
        "deep embedding": [EMBEDDED[code]],
        "4 to 8 coordinated clauses": [joined(f" {conjunction} ", clauses[10 * n: 11 * n], 60) for n in range(4, 9)],
        "4 to 8 clauses with commas": [joined(", ", clauses[10 * n: 11 * n], 50) for n in range(4, 9)],
        "12 chains of 25 to 55 words": [chained(seed) for seed in range(12)],
        "300 words run together": [joined(" ", clauses, 300)],
    }
    print(f"  {code}: " + ", ".join(f"{name} {max(milliseconds(text, direction) for text in found):.0f} ms"
                                    for name, found in cases.items()))
