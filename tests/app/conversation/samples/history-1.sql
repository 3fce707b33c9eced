BEGIN TRANSACTION;
CREATE TABLE conversations (
        id INTEGER PRIMARY KEY AUTOINCREMENT, role TEXT NOT NULL, host_language TEXT NOT NULL,
        guest_language TEXT NOT NULL, started INTEGER NOT NULL, invitation TEXT NOT NULL, pem BLOB NOT NULL,
        password BLOB NOT NULL, guest TEXT NOT NULL, delivered INTEGER NOT NULL DEFAULT 0);
INSERT INTO "conversations" VALUES(1,'desk','en','sv',1797874296,'',X'',X'','',0);
CREATE TABLE events (
        conversation INTEGER NOT NULL REFERENCES conversations ON DELETE CASCADE, side INTEGER NOT NULL,
        number INTEGER NOT NULL, clock INTEGER NOT NULL, time INTEGER NOT NULL, kind TEXT NOT NULL, body TEXT NOT NULL,
        refusal TEXT NOT NULL, translation TEXT NOT NULL, text TEXT NOT NULL,
        PRIMARY KEY (conversation, side, number));
INSERT INTO "events" VALUES(1,0,1,1,1797874296,'message','{"text":"I see the river.","language":"en","lexicon":"8224bae33f6e2b737bf68269","chosen":[],"sentences":[{"span":[0,16],"partial":false,"readings":[{"qlf":["[2]",["dcl",-1],["[2]",["pres",-1],["[4]",["see_v",2],["event",-1],["a_term",["<t,p,l>",["ref",-1],["pro",-1],["i",0]],["[2]",["entity",-1],["self",-1]]],["q_term",["<t,l,n>",["quant",-1],["def",6],["sing",-1]],["[2]",["river_n",10],["self",-1]]]]]],"rules":[[0,"i > jag"],[10,"river_n > flod_n"]],"options":["8754f1:3:distinction:word.fad401."],"foreseen":"3fd7c8"},{"qlf":["[2]",["dcl",-1],["[2]",["pres",-1],["[4]",["see_v",2],["event",-1],["a_term",["<t,p,l>",["ref",-1],["pro",-1],["i",0]],["[2]",["entity",-1],["self",-1]]],["q_term",["<t,l,n>",["quant",-1],["def",6],["sing",-1]],["[2]",["river_n",10],["self",-1]]]]]],"rules":[[0,"i > jag"],[10,"river_n > å_n"]],"options":["8754f1:3:distinction:word.7a7408."],"foreseen":"768adf"}],"questions":[{"span":[10,15],"kind":"distinction","options":[{"id":"8754f1:3:distinction:word.fad401.","paraphrase":"river: a large one"},{"id":"8754f1:3:distinction:word.7a7408.","paraphrase":"river: a small one"}]}]}]}','','Jag ser ån.','I see the river.');
INSERT INTO "events" VALUES(1,1,1,2,1797874297,'query','{"message":1,"span":[10,15],"options":[{"id":"8754f1:3:distinction:word.fad401.","paraphrase":"river: a large one"},{"id":"8754f1:3:distinction:word.7a7408.","paraphrase":"river: a small one"}]}','','','');
INSERT INTO "events" VALUES(1,0,2,3,1797874297,'answer','{"query":1,"option":1}','','','');
CREATE INDEX events_by_kind ON events (conversation, kind);
CREATE INDEX refused_events ON events (conversation) WHERE refusal != '';
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('conversations',1);
COMMIT;
PRAGMA user_version = 1;
