<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.tolka.Tolka</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>MIT</project_license>
  <name>Tolka</name>
  <summary>Translate between English and Swedish</summary>
  <summary xml:lang="sv">Översätt mellan engelska och svenska</summary>
  <description>
    <p>
      Tolka translates by grammar, on your own computer. It asks you, in your own language, about the ambiguities
      that change the translation, and it says so when it did not understand.
    </p>
    <p xml:lang="sv">
      Tolka översätter med hjälp av grammatik, på din egen dator. Programmet frågar på ditt eget språk om de
      tvetydigheter som påverkar översättningen och säger till när det inte har förstått.
    </p>
  </description>
  <launchable type="desktop-id">tolka.desktop</launchable>
  <provides>
    <binary>tolka</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
