<Deployment.Parts xmlns="http://schemas.microsoft.com/client/2007/deployment"/>
