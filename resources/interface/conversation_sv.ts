<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sv_SE">
<context>
    <name>Composer</name>
    <message>
        <source>Your message</source>
        <translation>Ditt meddelande</translation>
    </message>
    <message>
        <source>Undo answer</source>
        <translation>Ångra svaret</translation>
    </message>
    <message>
        <source>Write in English</source>
        <translation>Skriv på engelska</translation>
    </message>
    <message>
        <source>Write in Swedish</source>
        <translation>Skriv på svenska</translation>
    </message>
    <message>
        <source>Too long: the limit is {limit} characters</source>
        <translation>För långt: gränsen är {limit} tecken</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Läser…</translation>
    </message>
    <message>
        <source>Only partly understood: try other words</source>
        <translation>Bara delvis förstått: pröva andra ord</translation>
    </message>
    <message>
        <source>Answer, or press Enter again</source>
        <translation>Svara, eller tryck på Retur igen</translation>
    </message>
    <message>
        <source>Open questions: {count}</source>
        <translation>Öppna frågor: {count}</translation>
    </message>
    <message>
        <source>Understood</source>
        <translation>Förstått</translation>
    </message>
    <message>
        <source>Save as e-mail…</source>
        <translation>Spara som e-post…</translation>
    </message>
    <message>
        <source>Save anyway…</source>
        <translation>Spara ändå…</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Skicka</translation>
    </message>
    <message>
        <source>Send anyway</source>
        <translation>Skicka ändå</translation>
    </message>
    <message>
        <source>What do you mean by “{words}”?</source>
        <translation>Vad menar du med ”{words}”?</translation>
    </message>
    <message>
        <source>best guess</source>
        <translation>bästa gissning</translation>
    </message>
</context>
<context>
    <name>ConversationPage</name>
    <message>
        <source>Resume</source>
        <translation>Återuppta</translation>
    </message>
    <message>
        <source>Invitation</source>
        <translation>Inbjudan</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopiera</translation>
    </message>
    <message>
        <source>Pass on this invitation. It admits one guest.</source>
        <translation>Skicka den här inbjudan vidare. Den släpper in en enda gäst.</translation>
    </message>
    <message>
        <source>The invitation’s secret is wrong. Ask for the invitation again.</source>
        <translation>Inbjudans hemliga nyckel är fel. Be om inbjudan igen.</translation>
    </message>
    <message>
        <source>The computer that answered is not the one that made the invitation.</source>
        <translation>Datorn som svarade är inte den som skapade inbjudan.</translation>
    </message>
    <message>
        <source>The invitation has already admitted another guest. Ask for a new one.</source>
        <translation>Inbjudan har redan släppt in en annan gäst. Be om en ny.</translation>
    </message>
    <message>
        <source>The other side has another version of Tolka.</source>
        <translation>Den andra sidan har en annan version av Tolka.</translation>
    </message>
    <message>
        <source>The two histories do not fit together. Start a new conversation.</source>
        <translation>Era historiker stämmer inte överens. Starta ett nytt samtal.</translation>
    </message>
    <message>
        <source>The other side sent something that could not be read.</source>
        <translation>Den andra sidan skickade något som inte gick att läsa.</translation>
    </message>
    <message>
        <source>The conversation has ended</source>
        <translation>Samtalet är avslutat</translation>
    </message>
    <message>
        <source>Both at this computer</source>
        <translation>Båda vid den här datorn</translation>
    </message>
    <message>
        <source>Connected, and encrypted</source>
        <translation>Ansluten, med kryptering</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Inte ansluten</translation>
    </message>
    <message>
        <source>Waiting for the other person. What you write is sent when they connect.</source>
        <translation>Väntar på den andra personen. Det du skriver skickas när ni får kontakt.</translation>
    </message>
    <message>
        <source>The other side has another lexicon version, so messages are translated from their text.</source>
        <translation>Den andra sidan har en annan lexikonversion, så meddelandena översätts från texten.</translation>
    </message>
    <message>
        <source>Callers or messages refused: {count}</source>
        <translation>Avvisade anslutningar eller meddelanden: {count}</translation>
    </message>
    <message>
        <source>It works only on this computer.</source>
        <translation>Den fungerar bara på den här datorn.</translation>
    </message>
    <message>
        <source>It works for anyone who can reach {address}.</source>
        <translation>Den fungerar för den som kan nå {address}.</translation>
    </message>
</context>
<context>
    <name>ConversationWindow</name>
    <message>
        <source>Conversation – Tolka</source>
        <translation>Samtal – Tolka</translation>
    </message>
    <message>
        <source>&amp;Conversation</source>
        <translation>Sa&amp;mtal</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nytt</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>&amp;Sök</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>E&amp;xportera…</translation>
    </message>
    <message>
        <source>&amp;End…</source>
        <translation>&amp;Avsluta samtalet…</translation>
    </message>
    <message>
        <source>&amp;Delete…</source>
        <translation>&amp;Ta bort…</translation>
    </message>
    <message>
        <source>&amp;Write an E-mail</source>
        <translation>Skriv &amp;e-post</translation>
    </message>
    <message>
        <source>&amp;Open an E-mail…</source>
        <translation>&amp;Öppna e-post…</translation>
    </message>
    <message>
        <source>&amp;Close Window</source>
        <translation>Stäng &amp;fönstret</translation>
    </message>
    <message>
        <source>New conversation</source>
        <translation>Nytt samtal</translation>
    </message>
    <message>
        <source>End the conversation for both of you? Its history is kept.</source>
        <translation>Vill du avsluta samtalet för er båda? Historiken sparas.</translation>
    </message>
    <message>
        <source>Delete this conversation from this computer, for good?</source>
        <translation>Vill du ta bort samtalet från den här datorn för gott?</translation>
    </message>
    <message>
        <source>Export in both languages</source>
        <translation>Exportera på båda språken</translation>
    </message>
    <message>
        <source>Text (*.txt);;JSON (*.json)</source>
        <translation>Text (*.txt);;JSON (*.json)</translation>
    </message>
    <message>
        <source>Saved as {file}</source>
        <translation>Sparat som {file}</translation>
    </message>
    <message>
        <source>Open an e-mail</source>
        <translation>Öppna e-post</translation>
    </message>
    <message>
        <source>E-mail (*.eml)</source>
        <translation>E-post (*.eml)</translation>
    </message>
    <message>
        <source>Something you wrote has not been sent or saved. Close anyway?</source>
        <translation>Något du har skrivit är varken skickat eller sparat. Vill du stänga ändå?</translation>
    </message>
</context>
<context>
    <name>HistoryPanel</name>
    <message>
        <source>Search in both languages</source>
        <translation>Sök på båda språken</translation>
    </message>
    <message>
        <source>Conversations</source>
        <translation>Samtal</translation>
    </message>
    <message>
        <source>you invited</source>
        <translation>du bjöd in</translation>
    </message>
    <message>
        <source>desk</source>
        <translation>disk</translation>
    </message>
    <message>
        <source>you joined</source>
        <translation>du var gäst</translation>
    </message>
    <message>
        <source>New conversation</source>
        <translation>Nytt samtal</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Inga träffar.</translation>
    </message>
    <message>
        <source>No conversations yet.</source>
        <translation>Inga samtal än.</translation>
    </message>
</context>
<context>
    <name>MessageCard</name>
    <message>
        <source>You</source>
        <translation>Du</translation>
    </message>
    <message>
        <source>The other person</source>
        <translation>Den andra personen</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Levererat</translation>
    </message>
    <message>
        <source>Failed: it was not delivered</source>
        <translation>Misslyckades: det kom inte fram</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Skickar…</translation>
    </message>
    <message>
        <source>Your message</source>
        <translation>Ditt meddelande</translation>
    </message>
    <message>
        <source>Partial: only parts of this were understood.</source>
        <translation>Ofullständigt: Tolka förstod bara delar av det här.</translation>
    </message>
    <message>
        <source>(?) The reader is warned that this may sound odd.</source>
        <translation>(?) Läsaren varnas för att det här kan låta konstigt.</translation>
    </message>
    <message>
        <source>The reader asks you to put this another way.</source>
        <translation>Läsaren ber dig säga det här på ett annat sätt.</translation>
    </message>
    <message>
        <source>None of these</source>
        <translation>Inget av dessa</translation>
    </message>
    <message>
        <source>You answered: {answer}</source>
        <translation>Du svarade: {answer}</translation>
    </message>
    <message>
        <source>The reader asks what you mean by “{words}”</source>
        <translation>Läsaren undrar vad du menar med ”{words}”</translation>
    </message>
    <message>
        <source>Translating…</source>
        <translation>Översätter…</translation>
    </message>
    <message>
        <source>You have asked the writer</source>
        <translation>Du har frågat avsändaren</translation>
    </message>
    <message>
        <source>Settled by the writer</source>
        <translation>Avgjort av avsändaren</translation>
    </message>
    <message>
        <source>The writer meant none of those</source>
        <translation>Avsändaren menade inget av dem</translation>
    </message>
</context>
<context>
    <name>MessageList</name>
    <message>
        <source>Messages</source>
        <translation>Meddelanden</translation>
    </message>
    <message>
        <source>Write below in your own language. The other person reads it in theirs.</source>
        <translation>Skriv nedan på ditt språk. Den andra personen läser det på sitt.</translation>
    </message>
    <message>
        <source>Show earlier messages</source>
        <translation>Visa tidigare meddelanden</translation>
    </message>
</context>
<context>
    <name>ReadingPage</name>
    <message>
        <source>E-mail</source>
        <translation>E-post</translation>
    </message>
    <message>
        <source>Translating…</source>
        <translation>Översätter…</translation>
    </message>
</context>
<context>
    <name>StartPage</name>
    <message>
        <source>Where the guest is</source>
        <translation>Var gästen finns</translation>
    </message>
    <message>
        <source>On this computer only</source>
        <translation>Bara på den här datorn</translation>
    </message>
    <message>
        <source>On the network, through {address}</source>
        <translation>I nätverket, via {address}</translation>
    </message>
    <message>
        <source>Invitation</source>
        <translation>Inbjudan</translation>
    </message>
    <message>
        <source>Paste the invitation here</source>
        <translation>Klistra in inbjudan här</translation>
    </message>
    <message>
        <source>My &amp;language</source>
        <translation>Mitt s&amp;pråk</translation>
    </message>
    <message>
        <source>Invite someone</source>
        <translation>Bjud in någon</translation>
    </message>
    <message>
        <source>You get a code to pass on. There is no account and no outside server.</source>
        <translation>Du får en kod att skicka vidare. Det behövs inget konto och ingen extern server.</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Starta</translation>
    </message>
    <message>
        <source>Join someone</source>
        <translation>Anslut till någon</translation>
    </message>
    <message>
        <source>Use the code that the other person gave you.</source>
        <translation>Använd koden som du har fått av den andra personen.</translation>
    </message>
    <message>
        <source>&amp;Join</source>
        <translation>&amp;Anslut</translation>
    </message>
    <message>
        <source>Share a desk</source>
        <translation>Vid samma disk</translation>
    </message>
    <message>
        <source>Both languages side by side in this window, with no network.</source>
        <translation>Båda språken sida vid sida i det här fönstret, utan nätverk.</translation>
    </message>
    <message>
        <source>Open a &amp;desk</source>
        <translation>Öppna en &amp;disk</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-post</translation>
    </message>
    <message>
        <source>Anyone can read it. Tolka shows it in the reader’s language, as you meant it.</source>
        <translation>Vem som helst kan läsa brevet. Tolka visar det på läsarens språk, så som du menade det.</translation>
    </message>
    <message>
        <source>&amp;Write</source>
        <translation>S&amp;kriv</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Öppna…</translation>
    </message>
</context>
<context>
    <name>TranslationView</name>
    <message>
        <source>Translation</source>
        <translation>Översättning</translation>
    </message>
    <message>
        <source>(?) This is grammatical but odd, so read it with care.</source>
        <translation>(?) Det här är grammatiskt men udda, så läs det med försiktighet.</translation>
    </message>
    <message>
        <source>Partial: only parts of this were understood.</source>
        <translation>Ofullständigt: Tolka förstod bara delar av det här.</translation>
    </message>
    <message>
        <source>Translated from the text: the writer’s analysis is missing, or was made with another lexicon version.</source>
        <translation>Översatt från texten: avsändarens analys saknas eller gjordes med en annan lexikonversion.</translation>
    </message>
    <message>
        <source>Other wording</source>
        <translation>Annan formulering</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mer</translation>
    </message>
    <message>
        <source>Ask: {choices}?</source>
        <translation>Fråga: {choices}?</translation>
    </message>
    <message>
        <source>The writer gets this as a choice in their own language.</source>
        <translation>Avsändaren får det här som ett val på sitt eget språk.</translation>
    </message>
    <message>
        <source>Show or hide the original</source>
        <translation>Visa eller dölj originalet</translation>
    </message>
    <message>
        <source>Ask the writer to put it another way</source>
        <translation>Be avsändaren säga det på ett annat sätt</translation>
    </message>
</context>
<context>
    <name>WritingPage</name>
    <message>
        <source>&amp;To</source>
        <translation>&amp;Till</translation>
    </message>
    <message>
        <source>&amp;Subject</source>
        <translation>&amp;Ämne</translation>
    </message>
    <message>
        <source>Save as e-mail</source>
        <translation>Spara som e-post</translation>
    </message>
    <message>
        <source>E-mail (*.eml)</source>
        <translation>E-post (*.eml)</translation>
    </message>
    <message>
        <source>Saved. Open the file in your mail program to send it.</source>
        <translation>Sparat. Öppna filen i ditt e-postprogram för att skicka den.</translation>
    </message>
</context>
</TS>
