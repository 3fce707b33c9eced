<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sv">
<context>
    <name>DocumentWindow</name>
    <message>
        <source>Documents and saved work</source>
        <translation>Dokument och sparat arbete</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alla filer</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Dokument</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppa</translation>
    </message>
    <message>
        <source>Translate the rest</source>
        <translation>Översätt resten</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arkiv</translation>
    </message>
    <message>
        <source>&amp;Review</source>
        <translation>&amp;Granska</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Öppna…</translation>
    </message>
    <message>
        <source>&amp;Save Translation…</source>
        <translation>&amp;Spara översättningen…</translation>
    </message>
    <message>
        <source>Save &amp;Work…</source>
        <translation>Spara &amp;arbetet…</translation>
    </message>
    <message>
        <source>Export as &amp;TMX…</source>
        <translation>Exportera som &amp;TMX…</translation>
    </message>
    <message>
        <source>Export as &amp;XLIFF…</source>
        <translation>Exportera som &amp;XLIFF…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>Stä&amp;ng</translation>
    </message>
    <message>
        <source>&amp;Next to Review</source>
        <translation>&amp;Nästa att granska</translation>
    </message>
    <message>
        <source>&amp;Previous to Review</source>
        <translation>&amp;Föregående att granska</translation>
    </message>
    <message>
        <source>&amp;Approve and Go On</source>
        <translation>&amp;Godkänn och gå vidare</translation>
    </message>
    <message>
        <source>&amp;Stop Translating</source>
        <translation>&amp;Sluta översätta</translation>
    </message>
    <message>
        <source>&amp;Translate the Rest</source>
        <translation>Översätt &amp;resten</translation>
    </message>
    <message>
        <source>S&amp;wap Languages</source>
        <translation>&amp;Byt språk</translation>
    </message>
    <message>
        <source>Start &amp;Over</source>
        <translation>Börja &amp;om</translation>
    </message>
    <message>
        <source>Drop a text file, a Word document or subtitles here.</source>
        <translation>Släpp en textfil, ett Word-dokument eller undertexter här.</translation>
    </message>
    <message>
        <source>Open a document…</source>
        <translation>Öppna ett dokument…</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Förlopp</translation>
    </message>
    <message>
        <source>Swap languages</source>
        <translation>Byt språk</translation>
    </message>
    <message>
        <source>Next to review</source>
        <translation>Nästa att granska</translation>
    </message>
    <message>
        <source>Save translation…</source>
        <translation>Spara översättningen…</translation>
    </message>
    <message>
        <source>Open a Document</source>
        <translation>Öppna ett dokument</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Spara</translation>
    </message>
    <message>
        <source>{name} already exists. Replace it?</source>
        <translation>{name} finns redan. Vill du ersätta filen?</translation>
    </message>
    <message>
        <source>This discards your edits and answers in this document. Go on?</source>
        <translation>Dina ändringar och svar i det här dokumentet tas bort. Vill du fortsätta?</translation>
    </message>
    <message>
        <source>Sentences: {total}. To review: {left}.</source>
        <translation>Meningar: {total}. Att granska: {left}.</translation>
    </message>
    <message>
        <source>No sentence is left to review.</source>
        <translation>Det finns inga fler meningar att granska.</translation>
    </message>
    <message>
        <source>Your latest changes could not be saved. Close anyway?</source>
        <translation>Dina senaste ändringar kunde inte sparas. Vill du stänga ändå?</translation>
    </message>
</context>
<context>
    <name>Documents</name>
    <message>
        <source>Edited</source>
        <translation>Ändrad</translation>
    </message>
    <message>
        <source>Approved</source>
        <translation>Godkänd</translation>
    </message>
    <message>
        <source>Partial</source>
        <translation>Delvis</translation>
    </message>
    <message>
        <source>Not translated</source>
        <translation>Inte översatt</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Fråga</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>Tveksam</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>Fullständig</translation>
    </message>
</context>
<context>
    <name>GlossaryMenu</name>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Ordlista</translation>
    </message>
    <message>
        <source>&amp;Import Words from CSV…</source>
        <translation>&amp;Importera ord från CSV…</translation>
    </message>
    <message>
        <source>&amp;Export My Words as CSV…</source>
        <translation>&amp;Exportera mina ord som CSV…</translation>
    </message>
    <message>
        <source>Import Words</source>
        <translation>Importera ord</translation>
    </message>
    <message>
        <source>Importing words…</source>
        <translation>Importerar ord…</translation>
    </message>
    <message>
        <source>Export Words</source>
        <translation>Exportera ord</translation>
    </message>
    <message>
        <source>Rows written: {0}. Pairs that do not fit the table: {1}.</source>
        <translation>Skrivna rader: {0}. Ordpar som inte passar i tabellen: {1}.</translation>
    </message>
    <message>
        <source>Rows used: {0}. Not used: {1}.</source>
        <translation>Använda rader: {0}. Oanvända: {1}.</translation>
    </message>
    <message>
        <source>The new words are used from now on.</source>
        <translation>De nya orden används från och med nu.</translation>
    </message>
    <message>
        <source>Row {0} was not used: {1}</source>
        <translation>Rad {0} användes inte: {1}</translation>
    </message>
    <message>
        <source>Row {0}, guessed forms: {1}</source>
        <translation>Rad {0}, gissade former: {1}</translation>
    </message>
</context>
<context>
    <name>ReviewPanel</name>
    <message>
        <source>Sentence</source>
        <translation>Mening</translation>
    </message>
    <message>
        <source>Translation</source>
        <translation>Översättning</translation>
    </message>
    <message>
        <source>Questions and other translations</source>
        <translation>Frågor och andra översättningar</translation>
    </message>
    <message>
        <source>Approve and go on</source>
        <translation>Godkänn och gå vidare</translation>
    </message>
    <message>
        <source>What is meant by “{words}”?</source>
        <translation>Vad menas med ”{words}”?</translation>
    </message>
    <message>
        <source>Answered</source>
        <translation>Besvarad</translation>
    </message>
    <message>
        <source>Ask again</source>
        <translation>Fråga igen</translation>
    </message>
    <message>
        <source>Tolka&apos;s translations</source>
        <translation>Tolkas översättningar</translation>
    </message>
    <message>
        <source>Only the underlined phrases were understood, each on its own. Check the translation.</source>
        <translation>Tolka förstod bara de understrukna fraserna, var för sig. Kontrollera översättningen.</translation>
    </message>
    <message>
        <source>Unknown words: {words}</source>
        <translation>Okända ord: {words}</translation>
    </message>
</context>
<context>
    <name>SegmentModel</name>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
</context>
<context>
    <name>SegmentTable</name>
    <message>
        <source>Sentences</source>
        <translation>Meningar</translation>
    </message>
</context>
<context>
    <name>Session</name>
    <message>
        <source>Opening {name}…</source>
        <translation>Öppnar {name}…</translation>
    </message>
    <message>
        <source>Your earlier changes to this document are back.</source>
        <translation>Dina tidigare ändringar i dokumentet har återställts.</translation>
    </message>
    <message>
        <source>Saved {name}.</source>
        <translation>{name} har sparats.</translation>
    </message>
    <message>
        <source>Saved {name}, which is only translated in part.</source>
        <translation>{name} har sparats, men bara en del är översatt.</translation>
    </message>
    <message>
        <source>An internal error occurred. The details are in {log}.</source>
        <translation>Ett internt fel inträffade. Mer information finns i {log}.</translation>
    </message>
</context>
</TS>
