<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sv">
<context>
    <name>AboutBox</name>
    <message>
        <source>About Tolka</source>
        <translation>Om Tolka</translation>
    </message>
    <message>
        <source>An English–Swedish translation assistant that asks instead of guessing. Free software under the MIT licence.</source>
        <translation>En översättningshjälp för engelska och svenska som frågar i stället för att gissa. Fri programvara under MIT-licensen.</translation>
    </message>
    <message>
        <source>The method</source>
        <translation>Metoden</translation>
    </message>
    <message>
        <source>Word statistics</source>
        <translation>Ordstatistik</translation>
    </message>
    <message>
        <source>Estimated from sentences written and translated by the volunteers of tatoeba.org (CC BY 2.0 FR).</source>
        <translation>Beräknad ur meningar som har skrivits och översatts av frivilliga på tatoeba.org (CC BY 2.0 FR).</translation>
    </message>
    <message>
        <source>Built with</source>
        <translation>Byggt med</translation>
    </message>
    <message>
        <source>Python, Qt and PySide6 (LGPL 3), Lark and other free libraries.</source>
        <translation>Python, Qt och PySide6 (LGPL 3), Lark och andra fria bibliotek.</translation>
    </message>
</context>
<context>
    <name>AddWordDialog</name>
    <message>
        <source>Add a word</source>
        <translation>Lägg till ett ord</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Lägg till</translation>
    </message>
    <message>
        <source>The word in {language}:</source>
        <translation>Ordet på {language}:</translation>
    </message>
    <message>
        <source>It behaves like:</source>
        <translation>Det fungerar som:</translation>
    </message>
    <message>
        <source>Its forms in {language}:</source>
        <translation>Dess former på {language}:</translation>
    </message>
    <message>
        <source>Give the translation, then pick the example and the forms that look right. You can correct the forms.</source>
        <translation>Skriv översättningen och välj sedan det exempel och de former som ser rätt ut. Du kan rätta formerna.</translation>
    </message>
    <message>
        <source>Tolka finds no forms of that word. Check the spelling, or pick another example.</source>
        <translation>Tolka hittar inga former av det ordet. Kontrollera stavningen eller välj ett annat exempel.</translation>
    </message>
    <message>
        <source>Keep as many forms as were suggested, with commas between them.</source>
        <translation>Behåll lika många former som i förslaget, med kommatecken emellan.</translation>
    </message>
</context>
<context>
    <name>AnswersCard</name>
    <message>
        <source>Your answers</source>
        <translation>Dina svar</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Glöm</translation>
    </message>
    <message>
        <source>This choice is remembered. Forget it, and ask again next time.</source>
        <translation>Det här valet är sparat. Glöm det och fråga igen nästa gång.</translation>
    </message>
    <message>
        <source>Remember</source>
        <translation>Kom ihåg</translation>
    </message>
    <message>
        <source>Use this choice in every sentence from now on.</source>
        <translation>Använd det här valet i alla meningar från och med nu.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Ångra</translation>
    </message>
</context>
<context>
    <name>Commands</name>
    <message>
        <source>&amp;New text</source>
        <translation>&amp;Ny text</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Avsluta</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Ångra</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>Gör &amp;om</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Klipp &amp;ut</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopiera</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>K&amp;listra in</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>Markera &amp;allt</translation>
    </message>
    <message>
        <source>&amp;Copy the translation</source>
        <translation>&amp;Kopiera översättningen</translation>
    </message>
    <message>
        <source>&amp;Swap the languages</source>
        <translation>&amp;Byt håll</translation>
    </message>
    <message>
        <source>&amp;Next question or problem</source>
        <translation>&amp;Nästa fråga eller problem</translation>
    </message>
    <message>
        <source>&amp;Previous question or problem</source>
        <translation>&amp;Föregående fråga eller problem</translation>
    </message>
    <message>
        <source>&amp;Undo the last choice</source>
        <translation>&amp;Ångra senaste valet</translation>
    </message>
    <message>
        <source>I &amp;meant something else</source>
        <translation>Jag &amp;menade något annat</translation>
    </message>
    <message>
        <source>Say it another &amp;way</source>
        <translation>Säg det på ett &amp;annat sätt</translation>
    </message>
    <message>
        <source>Car-&amp;hire vocabulary</source>
        <translation>Ordförråd för bilut&amp;hyrning</translation>
    </message>
    <message>
        <source>&amp;Add a word…</source>
        <translation>&amp;Lägg till ett ord…</translation>
    </message>
    <message>
        <source>&amp;Remembered choices…</source>
        <translation>&amp;Sparade val…</translation>
    </message>
    <message>
        <source>Go to the &amp;text</source>
        <translation>Gå till &amp;texten</translation>
    </message>
    <message>
        <source>Meaning as a tree (&amp;QLF)</source>
        <translation>Betydelsen som träd (&amp;QLF)</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Zooma &amp;in</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Zooma &amp;ut</translation>
    </message>
    <message>
        <source>&amp;Actual size</source>
        <translation>&amp;Normal storlek</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>Som &amp;systemet</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Ljusa</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Mörka</translation>
    </message>
    <message>
        <source>&amp;About Tolka</source>
        <translation>&amp;Om Tolka</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>Om &amp;Qt</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arkiv</translation>
    </message>
    <message>
        <source>&amp;Recent files</source>
        <translation>&amp;Senaste filer</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Redigera</translation>
    </message>
    <message>
        <source>T&amp;ranslation</source>
        <translation>&amp;Översättning</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Visa</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Färger</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>Verk&amp;tyg</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hjälp</translation>
    </message>
</context>
<context>
    <name>Errors</name>
    <message>
        <source>{error} and is left as it is. This version uses {name}.</source>
        <translation>{error} och lämnas som den är. Den här versionen använder {name}.</translation>
    </message>
    <message>
        <source>{error}. It is kept as {name}, and a new one is started.</source>
        <translation>{error}. Den behålls som {name}, och en ny påbörjas.</translation>
    </message>
    <message>
        <source>cannot save {path}: {reason}</source>
        <translation>det går inte att spara {path}: {reason}</translation>
    </message>
    <message>
        <source>cannot read {path}: {reason}</source>
        <translation>det går inte att läsa {path}: {reason}</translation>
    </message>
    <message>
        <source>cannot use {path}: {reason}</source>
        <translation>det går inte att använda {path}: {reason}</translation>
    </message>
    <message>
        <source>{reason}; free some space and try again</source>
        <translation>{reason}; frigör utrymme och försök igen</translation>
    </message>
    <message>
        <source>{reason}; move the file away to start a new history</source>
        <translation>{reason}; flytta undan filen för att börja på en ny historik</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>det är en mapp</translation>
    </message>
    <message>
        <source>it is read-only</source>
        <translation>den är skrivskyddad</translation>
    </message>
    <message>
        <source>another copy of Tolka is busy with it; try again</source>
        <translation>ett annat Tolka-fönster håller på med den; försök igen</translation>
    </message>
    <message>
        <source>{path} was saved by a newer version of Tolka</source>
        <translation>{path} har sparats av en nyare version av Tolka</translation>
    </message>
    <message>
        <source>{path} is damaged</source>
        <translation>{path} är skadad</translation>
    </message>
    <message>
        <source>this answer only applies to its own sentence, so it cannot be remembered</source>
        <translation>svaret gäller bara sin egen mening och kan därför inte kommas ihåg</translation>
    </message>
    <message>
        <source>No such file or directory</source>
        <translation>filen eller mappen finns inte</translation>
    </message>
    <message>
        <source>Permission denied</source>
        <translation>behörighet saknas</translation>
    </message>
    <message>
        <source>Is a directory</source>
        <translation>det är en mapp</translation>
    </message>
    <message>
        <source>Not a directory</source>
        <translation>det är ingen mapp</translation>
    </message>
    <message>
        <source>No space left on device</source>
        <translation>disken är full</translation>
    </message>
    <message>
        <source>Disk quota exceeded</source>
        <translation>diskkvoten är slut</translation>
    </message>
    <message>
        <source>Read-only file system</source>
        <translation>disken är skrivskyddad</translation>
    </message>
    <message>
        <source>File name too long</source>
        <translation>filnamnet är för långt</translation>
    </message>
    <message>
        <source>Input/output error</source>
        <translation>läs- eller skrivfel</translation>
    </message>
    <message>
        <source>Address already in use</source>
        <translation>adressen är upptagen</translation>
    </message>
    <message>
        <source>Cannot assign requested address</source>
        <translation>adressen hör inte till den här datorn</translation>
    </message>
    <message>
        <source>database or disk is full</source>
        <translation>disken är full</translation>
    </message>
    <message>
        <source>file is not a database</source>
        <translation>filen är ingen databas</translation>
    </message>
    <message>
        <source>{name} is not text, or line {line} is damaged: save it as UTF-8 text</source>
        <translation>{name} är inte text, eller så är rad {line} skadad: spara filen som UTF-8-text</translation>
    </message>
    <message>
        <source>{name} is damaged or is no Word document: save it again as .docx</source>
        <translation>{name} är skadad eller inget Word-dokument: spara filen igen som .docx</translation>
    </message>
    <message>
        <source>{name} is {what}: save it as an unprotected .docx, or as .txt</source>
        <translation>{name} är {what}: spara den som .docx utan lösenord, eller som .txt</translation>
    </message>
    <message>
        <source>a PDF file</source>
        <translation>en PDF-fil</translation>
    </message>
    <message>
        <source>an RTF file</source>
        <translation>en RTF-fil</translation>
    </message>
    <message>
        <source>an old or password-protected Office file</source>
        <translation>en gammal eller lösenordsskyddad Office-fil</translation>
    </message>
    <message>
        <source>{name} is larger than the limit of {limit} MB: split it into parts</source>
        <translation>{name} är större än gränsen på {limit} MB: dela upp filen</translation>
    </message>
    <message>
        <source>{name} has more than {limit} parts, which is the limit: split it into parts</source>
        <translation>{name} har fler än {limit} delar, vilket är gränsen: dela upp filen</translation>
    </message>
    <message>
        <source>{name} unpacks to more than {limit} MB, which is the limit: split it into parts</source>
        <translation>{name} blir uppackad större än {limit} MB, vilket är gränsen: dela upp filen</translation>
    </message>
    <message>
        <source>{name} has more than {limit} MB of text and formatting, which is the limit: split it into parts</source>
        <translation>{name} har mer än {limit} MB text och formatering, vilket är gränsen: dela upp filen</translation>
    </message>
    <message>
        <source>{name} has more than the limit of {limit} lines: split it, or use --lines</source>
        <translation>{name} har fler rader än gränsen på {limit}: dela upp filen, eller använd --lines</translation>
    </message>
    <message>
        <source>{name} is longer than the limit of {limit} characters</source>
        <translation>{name} är längre än gränsen på {limit} tecken</translation>
    </message>
    <message>
        <source>{name} has no subtitle timings such as 00:00:01,000 --&gt; 00:00:03,000</source>
        <translation>{name} saknar tidskoder som 00:00:01,000 --&gt; 00:00:03,000</translation>
    </message>
    <message>
        <source>{name} has tags nested deeper than the limit of {limit}</source>
        <translation>{name} har taggar i fler nivåer än gränsen på {limit}</translation>
    </message>
    <message>
        <source>a {own} document cannot be saved as {suffix}: use {first}, {second} or {third}</source>
        <translation>ett {own}-dokument kan inte sparas som {suffix}: använd {first}, {second} eller {third}</translation>
    </message>
    <message>
        <source>{name} is the file being translated: choose another name for the translation</source>
        <translation>{name} är filen som översätts: välj ett annat namn på översättningen</translation>
    </message>
    <message>
        <source>A paragraph is longer than {limit} characters.</source>
        <translation>Ett stycke är längre än {limit} tecken.</translation>
    </message>
    <message>
        <source>A sentence is longer than {limit} words.</source>
        <translation>En mening är längre än {limit} ord.</translation>
    </message>
    <message>
        <source>An internal error stopped this sentence.</source>
        <translation>Ett internt fel stoppade den här meningen.</translation>
    </message>
    <message>
        <source>{name} has more than the limit of {limit} rows: split it into parts</source>
        <translation>{name} har fler rader än gränsen på {limit}: dela upp filen</translation>
    </message>
    <message>
        <source>{name} has two columns for &apos;{column}&apos;: remove one</source>
        <translation>{name} har två kolumner för ”{column}”: ta bort den ena</translation>
    </message>
    <message>
        <source>{name} has no row that names its columns: start it with &apos;{columns}&apos;</source>
        <translation>{name} saknar en rad med kolumnernas namn: börja filen med ”{columns}”</translation>
    </message>
    <message>
        <source>{name}, line {line}: {reason}</source>
        <translation>{name}, rad {line}: {reason}</translation>
    </message>
    <message>
        <source>&apos;{word}&apos; is no word of the kind {kind}</source>
        <translation>”{word}” är inget ord av slaget {kind}</translation>
    </message>
    <message>
        <source>the {code} word is missing</source>
        <translation>ordet i kolumnen {code} saknas</translation>
    </message>
    <message>
        <source>the {code} forms should be like &apos;{forms}&apos;</source>
        <translation>formerna för {code} ska se ut som ”{forms}”</translation>
    </message>
    <message>
        <source>there is no kind of word &apos;{kind}&apos;: choose from {kinds}</source>
        <translation>det finns inget ordslag ”{kind}”: välj bland {kinds}</translation>
    </message>
    <message>
        <source>these forms belong to another kind of word</source>
        <translation>formerna hör till ett annat slags ord</translation>
    </message>
    <message>
        <source>a word has only letters, digits, hyphens and spaces, and at most {limit} of them</source>
        <translation>ett ord får bara ha bokstäver, siffror, bindestreck och mellanslag, högst {limit} stycken</translation>
    </message>
    <message>
        <source>{path}:{line}:{position}: {mistake}</source>
        <translation>regelfilen {path} har ett fel på rad {line}, tecken {position}: {mistake}</translation>
    </message>
    <message>
        <source>cannot listen on {address}: {reason}</source>
        <translation>det går inte att ta emot anrop på {address}: {reason}</translation>
    </message>
    <message>
        <source>there is no conversation {number}</source>
        <translation>det finns inget samtal {number}</translation>
    </message>
    <message>
        <source>conversation {number} is open in another window or terminal</source>
        <translation>samtal {number} är öppet i ett annat fönster eller i en terminal</translation>
    </message>
    <message>
        <source>the conversation has ended</source>
        <translation>samtalet är avslutat</translation>
    </message>
    <message>
        <source>the conversation is full; start a new one</source>
        <translation>samtalet är fullt; börja ett nytt</translation>
    </message>
    <message>
        <source>a message can have at most {limit} characters</source>
        <translation>ett meddelande får ha högst {limit} tecken</translation>
    </message>
    <message>
        <source>the {name} line is longer than {limit} characters</source>
        <translation>raden {name} är längre än {limit} tecken</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not an e-mail address</source>
        <translation>”{text}” är ingen e-postadress</translation>
    </message>
    <message>
        <source>{path} is larger than {limit} MB</source>
        <translation>{path} är större än {limit} MB</translation>
    </message>
    <message>
        <source>{path} is not an e-mail with a plain text</source>
        <translation>{path} är inget e-brev med vanlig text</translation>
    </message>
    <message>
        <source>{path} must have a text of 1 to {limit} characters</source>
        <translation>{path} måste ha en text på 1 till {limit} tecken</translation>
    </message>
    <message>
        <source>this is not an invitation: it should begin with {prefix}</source>
        <translation>det här är ingen inbjudan: den ska börja med {prefix}</translation>
    </message>
    <message>
        <source>the invitation was made by another version of Tolka</source>
        <translation>inbjudan har gjorts av en annan version av Tolka</translation>
    </message>
    <message>
        <source>the invitation is incomplete or has been changed; copy all of it again</source>
        <translation>inbjudan är ofullständig eller ändrad; kopiera hela igen</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not an IP address</source>
        <translation>”{text}” är ingen IP-adress</translation>
    </message>
    <message>
        <source>{text} is not an address that a guest can connect to</source>
        <translation>{text} är ingen adress som en gäst kan ansluta till</translation>
    </message>
    <message>
        <source>a dialogue holds at most {limit} statements: start afresh</source>
        <translation>en dialog rymmer högst {limit} påståenden: börja om</translation>
    </message>
</context>
<context>
    <name>Languages</name>
    <message>
        <source>English</source>
        <translation>engelska</translation>
    </message>
    <message>
        <source>Swedish</source>
        <translation>svenska</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>Something went wrong inside Tolka. The details are in {file}.</source>
        <translation>Något gick fel inne i Tolka. Detaljerna finns i {file}.</translation>
    </message>
    <message>
        <source>Your text could not be saved. Quit and lose it?</source>
        <translation>Din text kunde inte sparas. Vill du avsluta och förlora den?</translation>
    </message>
</context>
<context>
    <name>Messages</name>
    <message>
        <source>Translating…</source>
        <translation>Översätter…</translation>
    </message>
    <message>
        <source>Only partly translated</source>
        <translation>Bara delvis översatt</translation>
    </message>
    <message>
        <source>Not translated</source>
        <translation>Inte översatt</translation>
    </message>
    <message>
        <source>Translated, with a doubt</source>
        <translation>Översatt, men tveksamt</translation>
    </message>
    <message>
        <source>Sure: no open questions</source>
        <translation>Säker: inga öppna frågor</translation>
    </message>
    <message>
        <source>Best guess: 1 question is open</source>
        <translation>Bästa gissning: 1 fråga är öppen</translation>
    </message>
    <message>
        <source>Best guess: {count} questions are open</source>
        <translation>Bästa gissning: {count} frågor är öppna</translation>
    </message>
    <message>
        <source>How should “{words}” be read?</source>
        <translation>Hur ska ”{words}” läsas?</translation>
    </message>
    <message>
        <source>Who or what does “{words}” refer to?</source>
        <translation>Vem eller vad syftar ”{words}” på?</translation>
    </message>
    <message>
        <source>Which fits “{words}” here?</source>
        <translation>Vad passar för ”{words}” här?</translation>
    </message>
    <message>
        <source>What do you mean by “{words}”?</source>
        <translation>Vad menar du med ”{words}”?</translation>
    </message>
    <message>
        <source>Tolka does not know the word “{words}”.</source>
        <translation>Tolka känner inte till ordet ”{words}”.</translation>
    </message>
    <message>
        <source>Tolka has no translation of “{words}”.</source>
        <translation>Tolka har ingen översättning av ”{words}”.</translation>
    </message>
    <message>
        <source>The translation of “{words}” does not fit here.</source>
        <translation>Översättningen av ”{words}” passar inte här.</translation>
    </message>
    <message>
        <source>Tolka could not fit in “{words}”.</source>
        <translation>Tolka kunde inte passa in ”{words}”.</translation>
    </message>
    <message>
        <source>“{word}” is not usually said of “{other}”.</source>
        <translation>”{word}” brukar inte sägas om ”{other}”.</translation>
    </message>
    <message>
        <source>The sentence is grammatical, but it may sound odd.</source>
        <translation>Meningen är grammatiskt riktig men kan låta konstig.</translation>
    </message>
</context>
<context>
    <name>PhrasesCard</name>
    <message>
        <source>The parts that were understood</source>
        <translation>Delarna som Tolka förstod</translation>
    </message>
    <message>
        <source>Each was translated on its own, so together they may not say what you mean.</source>
        <translation>Varje del är översatt för sig, så tillsammans säger de kanske inte det du menar.</translation>
    </message>
</context>
<context>
    <name>QlfCard</name>
    <message>
        <source>Copy</source>
        <translation>Kopiera</translation>
    </message>
    <message>
        <source>Copy the QLF</source>
        <translation>Kopiera QLF</translation>
    </message>
    <message>
        <source>The QLF of a fully translated sentence is shown here.</source>
        <translation>Här visas QLF för en mening som är helt översatt.</translation>
    </message>
    <message>
        <source>QLF: {language}</source>
        <translation>QLF: {language}</translation>
    </message>
</context>
<context>
    <name>QuestionCard</name>
    <message>
        <source>best guess</source>
        <translation>bästa gissning</translation>
    </message>
</context>
<context>
    <name>QuestionPanel</name>
    <message>
        <source>Questions</source>
        <translation>Frågor</translation>
    </message>
    <message>
        <source>Tolka could not translate</source>
        <translation>Tolka kunde inte översätta</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Försök igen</translation>
    </message>
    <message>
        <source>This window takes {limit} characters. Save a longer text as a file, and open it from the File menu.</source>
        <translation>Det här fönstret rymmer {limit} tecken. Spara en längre text som fil och öppna den från Arkiv-menyn.</translation>
    </message>
    <message>
        <source>The text is too long</source>
        <translation>Texten är för lång</translation>
    </message>
    <message>
        <source>There are no words to translate</source>
        <translation>Det finns inga ord att översätta</translation>
    </message>
    <message>
        <source>Type a sentence above.</source>
        <translation>Skriv en mening här ovanför.</translation>
    </message>
    <message>
        <source>This looks like {language}</source>
        <translation>Det här ser ut som {language}</translation>
    </message>
    <message>
        <source>Translate from {language}</source>
        <translation>Översätt från {language}</translation>
    </message>
    <message>
        <source>Tolka has no questions about this sentence</source>
        <translation>Tolka har inga frågor om den här meningen</translation>
    </message>
    <message>
        <source>I meant something else…</source>
        <translation>Jag menade något annat…</translation>
    </message>
    <message>
        <source>Tolka knows no other reading</source>
        <translation>Tolka känner inte till någon annan tolkning</translation>
    </message>
    <message>
        <source>If it got you wrong, say it in other words.</source>
        <translation>Om det blev fel kan du säga det med andra ord.</translation>
    </message>
    <message>
        <source>Type something above, or try an example</source>
        <translation>Skriv något här ovanför, eller prova ett exempel</translation>
    </message>
</context>
<context>
    <name>RecoveryCard</name>
    <message>
        <source>This sentence is too long</source>
        <translation>Meningen är för lång</translation>
    </message>
    <message>
        <source>Split it into sentences of at most {limit} words.</source>
        <translation>Dela upp den i meningar på högst {limit} ord.</translation>
    </message>
    <message>
        <source>Something went wrong inside Tolka</source>
        <translation>Något gick fel inne i Tolka</translation>
    </message>
    <message>
        <source>Try other words. The details are in {file}.</source>
        <translation>Prova med andra ord. Detaljerna finns i {file}.</translation>
    </message>
    <message>
        <source>Tolka understood this sentence, but could not translate all of it</source>
        <translation>Tolka förstod meningen men kunde inte översätta hela</translation>
    </message>
    <message>
        <source>Tolka understood only parts of this sentence</source>
        <translation>Tolka förstod bara delar av meningen</translation>
    </message>
    <message>
        <source>Tolka did not understand this sentence</source>
        <translation>Tolka förstod inte meningen</translation>
    </message>
    <message>
        <source>Please say it in other words, or as shorter sentences.</source>
        <translation>Säg det gärna med andra ord eller i kortare meningar.</translation>
    </message>
    <message>
        <source>Spelling suggestion</source>
        <translation>Stavningsförslag</translation>
    </message>
    <message>
        <source>Add this word…</source>
        <translation>Lägg till ordet…</translation>
    </message>
</context>
<context>
    <name>RememberedDialog</name>
    <message>
        <source>Remembered choices</source>
        <translation>Sparade val</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Ord</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Språk</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Betydelse</translation>
    </message>
    <message>
        <source>&amp;Forget</source>
        <translation>&amp;Glöm</translation>
    </message>
    <message>
        <source>Tolka uses these meanings without asking.</source>
        <translation>Tolka använder de här betydelserna utan att fråga.</translation>
    </message>
    <message>
        <source>Nothing is remembered yet. Answer a question, then choose Remember.</source>
        <translation>Inget är sparat än. Svara på en fråga och välj sedan Kom ihåg.</translation>
    </message>
</context>
<context>
    <name>SentenceBar</name>
    <message>
        <source>Sentences</source>
        <translation>Meningar</translation>
    </message>
</context>
<context>
    <name>Session</name>
    <message>
        <source>Something went wrong inside Tolka. The details are in {file}.</source>
        <translation>Något gick fel inne i Tolka. Detaljerna finns i {file}.</translation>
    </message>
</context>
<context>
    <name>SourcePane</name>
    <message>
        <source>Text to translate</source>
        <translation>Text att översätta</translation>
    </message>
    <message>
        <source>Type or paste English text</source>
        <translation>Skriv eller klistra in engelsk text</translation>
    </message>
    <message>
        <source>Type or paste Swedish text</source>
        <translation>Skriv eller klistra in svensk text</translation>
    </message>
    <message>
        <source>{count} of {limit} characters</source>
        <translation>{count} av {limit} tecken</translation>
    </message>
    <message>
        <source>Add this word…</source>
        <translation>Lägg till ordet…</translation>
    </message>
</context>
<context>
    <name>TargetPane</name>
    <message>
        <source>Translation</source>
        <translation>Översättning</translation>
    </message>
    <message>
        <source>The translation appears here</source>
        <translation>Översättningen visas här</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Förlopp</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopiera</translation>
    </message>
    <message>
        <source>Preparing the languages, once only: {file}</source>
        <translation>Förbereder språken, bara denna gång: {file}</translation>
    </message>
    <message>
        <source>Loading the languages…</source>
        <translation>Läser in språken…</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Förhandsvisning</translation>
    </message>
    <message>
        <source>Translating: {done} of {total} sentences</source>
        <translation>Översätter: {done} av {total} meningar</translation>
    </message>
    <message>
        <source>Not fully translated: {count} of {total} sentences</source>
        <translation>Inte helt översatta: {count} av {total} meningar</translation>
    </message>
    <message>
        <source>(leave out)</source>
        <translation>(utelämna)</translation>
    </message>
</context>
<context>
    <name>Tools</name>
    <message>
        <source>&amp;Inspector</source>
        <translation>&amp;Granskare</translation>
    </message>
    <message>
        <source>&amp;Reasoning</source>
        <translation>&amp;Slutledning</translation>
    </message>
    <message>
        <source>&amp;Conversation…</source>
        <translation>&amp;Samtal…</translation>
    </message>
    <message>
        <source>Translate a &amp;Document…</source>
        <translation>Översätt ett &amp;dokument…</translation>
    </message>
</context>
<context>
    <name>TranslatorView</name>
    <message>
        <source>Car-hire vocabulary</source>
        <translation>Ordförråd för biluthyrning</translation>
    </message>
    <message>
        <source>Prefer the meanings that words have when hiring a car.</source>
        <translation>Föredra de betydelser som orden har när man hyr bil.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Stäng</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopiera</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>Kopierat</translation>
    </message>
</context>
<context>
    <name>WordingPanel</name>
    <message>
        <source>About the translation</source>
        <translation>Om översättningen</translation>
    </message>
    <message>
        <source>You need not read the other language</source>
        <translation>Du behöver inte kunna det andra språket</translation>
    </message>
    <message>
        <source>Where your words can mean two things, Tolka underlines them and asks. It shows you what the translation says, and tells you when it did not understand.</source>
        <translation>När dina ord kan betyda två saker stryker Tolka under dem och frågar. Du får se vad det står i översättningen, och Tolka säger till när något inte gick att förstå.</translation>
    </message>
    <message>
        <source>What this says</source>
        <translation>Det här står det</translation>
    </message>
    <message>
        <source>Tolka could not put this translation back into your language.</source>
        <translation>Tolka kunde inte återge översättningen på ditt språk.</translation>
    </message>
    <message>
        <source>Translations, best first</source>
        <translation>Översättningar, den bästa först</translation>
    </message>
    <message>
        <source>Other ways to say the same</source>
        <translation>Andra sätt att säga samma sak</translation>
    </message>
    <message>
        <source>Say it another way</source>
        <translation>Säg det på ett annat sätt</translation>
    </message>
    <message>
        <source>Tolka knows no further way to say this.</source>
        <translation>Tolka kan inga fler sätt att säga det här.</translation>
    </message>
    <message>
        <source>Copy this translation</source>
        <translation>Kopiera den här översättningen</translation>
    </message>
</context>
</TS>
