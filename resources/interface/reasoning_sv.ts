<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="sv">
    <context>
        <name>DialoguePanel</name>
        <message>
            <source>Statements and answers</source>
            <translation>Påståenden och svar</translation>
        </message>
        <message>
            <source>Tell Tolka some facts, one at a time, and then ask about them. You can tell in one language and ask in the other.</source>
            <translation>Berätta några fakta för Tolka, ett i taget, och fråga sedan om dem. Du kan berätta på ett språk och fråga på det andra.</translation>
        </message>
        <message>
            <source>A statement or a question</source>
            <translation>Ett påstående eller en fråga</translation>
        </message>
        <message>
            <source>Language</source>
            <translation>Språk</translation>
        </message>
        <message>
            <source>&amp;Say</source>
            <translation>&amp;Säg</translation>
        </message>
        <message>
            <source>Start &amp;Afresh</source>
            <translation>Börja &amp;om</translation>
        </message>
        <message>
            <source>&amp;Export as SMT-LIB…</source>
            <translation>&amp;Exportera som SMT-LIB…</translation>
        </message>
        <message>
            <source>Tell and ask</source>
            <translation>Berätta och fråga</translation>
        </message>
        <message>
            <source>Thinking…</source>
            <translation>Tänker…</translation>
        </message>
        <message>
            <source>That is a contradiction, so it was set aside.</source>
            <translation>Det är en motsägelse, så det lades åt sidan.</translation>
        </message>
        <message>
            <source>Noted.</source>
            <translation>Noterat.</translation>
        </message>
        <message>
            <source>Yes.</source>
            <translation>Ja.</translation>
        </message>
        <message>
            <source>No.</source>
            <translation>Nej.</translation>
        </message>
        <message>
            <source>Not understood. Try a simpler statement or question, and check the language.</source>
            <translation>Inte förstått. Pröva ett enklare påstående eller en enklare fråga, och kontrollera språket.</translation>
        </message>
        <message>
            <source>Don’t know.</source>
            <translation>Vet inte.</translation>
        </message>
        <message>
            <source>Conflicts with:</source>
            <translation>Strider mot:</translation>
        </message>
        <message>
            <source>Rests on:</source>
            <translation>Bygger på:</translation>
        </message>
        <message>
            <source>In another reading:</source>
            <translation>I en annan tolkning:</translation>
        </message>
        <message>
            <source>A proof ran out of resources, so something may have been missed.</source>
            <translation>Ett bevis fick slut på resurser, så något kan ha missats.</translation>
        </message>
        <message>
            <source>Assuming:</source>
            <translation>Förutsatt:</translation>
        </message>
        <message>
            <source>Not in the lexicon:</source>
            <translation>Saknas i lexikonet:</translation>
        </message>
    </context>
    <context>
        <name>ReasoningWindow</name>
        <message>
            <source>Reasoning</source>
            <translation>Slutledning</translation>
        </message>
        <message>
            <source>Export as SMT-LIB</source>
            <translation>Exportera som SMT-LIB</translation>
        </message>
        <message>
            <source>Saved.</source>
            <translation>Sparat.</translation>
        </message>
    </context>
    <context>
        <name>ScopingsPanel</name>
        <message>
            <source>Scopings</source>
            <translation>Räckvidder</translation>
        </message>
        <message>
            <source>Put the cursor in a sentence in the translator, or say one here, to see the ways its quantifiers can be read.</source>
            <translation>Ställ markören i en mening i översättaren, eller säg en här, för att se hur dess kvantifierare kan läsas.</translation>
        </message>
        <message>
            <source>Notation</source>
            <translation>Notation</translation>
        </message>
        <message>
            <source>Logical form</source>
            <translation>Logisk form</translation>
        </message>
        <message>
            <source>First-order logic</source>
            <translation>Första ordningens logik</translation>
        </message>
        <message>
            <source>It has no logical form. Only statements and questions that are understood as a whole have one.</source>
            <translation>Den har ingen logisk form. Bara påståenden och frågor som förstås i sin helhet har en.</translation>
        </message>
        <message>
            <source>There are more, less likely scopings.</source>
            <translation>Det finns fler, mindre troliga räckvidder.</translation>
        </message>
    </context>
    <context>
        <name>Tools</name>
        <message>
            <source>&amp;Reasoning</source>
            <translation>&amp;Slutledning</translation>
        </message>
    </context>
</TS>