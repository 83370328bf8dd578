export default import.meta.env.DEPLOYMENT;
