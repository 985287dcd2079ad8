import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { escapeMarkup } from '../page/html.js';
import { toUrl } from '../page/urls.js';

export interface Course {
  title: string;
  lang: string;
  /** The share that passes, if a lesson gives one. */
  pass: number | undefined;
  files: string[];
}

const HEAD = '<?xml version="1.0" encoding="UTF-8"?>';

/** The same for each edition of a course, so that a platform can replace one and keep its learners' work. */
const idOf = ({ title }: Course): string => bytesToHex(sha256(new TextEncoder().encode(title))).slice(0, 16);

function scorm(course: Course, namespaces: string, version: string, kind: string, itemRules: string): string {
  const title = escapeMarkup([...course.title].slice(0, 200).join(''));
  return `${HEAD}
<manifest identifier="scene-player-${idOf(course)}" version="1" ${namespaces}>
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>${version}</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${title}</title>
      <item identifier="lesson" identifierref="page">
        <title>${title}</title>${itemRules}
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:${kind}="sco" href="index.html">
${course.files.map((name) => `      <file href="${toUrl(name)}"/>`).join('\n')}
    </resource>
  </resources>
</manifest>
`;
}

const percentOf = (share: number): number => +(100 * share).toFixed(2);

export const scorm12 = (course: Course): string =>
  scorm(
    course,
    'xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2"',
    '1.2',
    'scormtype',
    course.pass === undefined
      ? ''
      : `\n        <adlcp:masteryscore>${percentOf(course.pass)}</adlcp:masteryscore>`,
  );

export function scorm2004(course: Course): string {
  const objectives = `
          <imsss:objectives>
            <imsss:primaryObjective objectiveID="pass" satisfiedByMeasure="true">
              <imsss:minNormalizedMeasure>${+(course.pass ?? 0).toFixed(4)}</imsss:minNormalizedMeasure>
            </imsss:primaryObjective>
          </imsss:objectives>`;
  return scorm(
    course,
    'xmlns="http://www.imsglobal.org/xsd/imscp_v1p1" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_v1p3" xmlns:imsss="http://www.imsglobal.org/xsd/imsss"',
    '2004 3rd Edition',
    'scormType',
    `
        <imsss:sequencing>${course.pass === undefined ? '' : objectives}
          <imsss:deliveryControls completionSetByContent="true" objectiveSetByContent="true"/>
        </imsss:sequencing>`,
  );
}

export function cmi5(course: Course): string {
  const { title, pass } = course;
  const lang = /^[a-z]{1,8}(-[a-z\d]{1,8})*$/i.test(course.lang) ? course.lang : 'und';
  const names = ['title', 'description']
    .map((name) => `    <${name}><langstring lang="${lang}">${escapeMarkup(title)}</langstring></${name}>`)
    .join('\n');
  const rule =
    pass === undefined
      ? 'moveOn="Completed"'
      : `moveOn="CompletedAndPassed" masteryScore="${+pass.toFixed(4)}"`;
  return `${HEAD}
<courseStructure xmlns="https://w3id.org/xapi/profiles/cmi5/v1/CourseStructure.xsd">
  <course id="urn:scene-player:${idOf(course)}">
${names}
  </course>
  <au id="urn:scene-player:${idOf(course)}:lesson" ${rule}>
${names}
    <url>index.html</url>
  </au>
</courseStructure>
`;
}
