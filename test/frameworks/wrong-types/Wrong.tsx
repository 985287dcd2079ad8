export const Wrong = () => <scene-circle radius={true} />;
